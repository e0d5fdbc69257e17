import type { Appearance } from '../../model/base.js';
import type { GridTone } from '../../model/grid.js';
import type { Color } from '../../model/style.js';
import { parseColor } from '../../source/color-syntax.js';
import { quoted } from '../../source/reporter.js';
import { didYouMean } from '../../source/suggest.js';
import { readColor } from '../styling/color.js';
import { Fields } from './fields.js';
import { numberOf, type Value } from './values.js';

/** What the `doc` statements of one frame come to. */
export interface Document {
  readonly columns?: number;
  readonly rows?: number;
  /** The theme slots that the author has filled. */
  readonly slots: ReadonlyMap<string, Color>;
  readonly icons: ReadonlyMap<string, Value>;
  readonly appearance: Appearance;
}

const ROLES: ReadonlyMap<string, GridTone['role']> = new Map([
  ['primary', 'primary'],
  ['secondary', 'secondary'],
  ['accent', 'accent'],
  ['text', 'text'],
  ['muted', 'muted'],
  ['bg', 'background'],
] as const);
const CLEAR = '#00000000';

function readSlots(theme: Fields): Map<string, Color> {
  const slots = new Map<string, Color>();
  for (const slot of ROLES.keys()) {
    const text = theme.text(slot);
    const color = text === undefined ? undefined : readColor(text || 'none', theme.spanOf(slot), theme.report);
    if (color) slots.set(slot, color);
  }
  theme.warnUnused();
  return slots;
}

export function readDocument(fields: Fields): Document {
  const { report } = fields;
  const [columns, rows] = ['cols', 'rows'].map((key) =>
    fields.read(key, 'a whole number from 1', (value) => {
      const count = numberOf(value);
      return Number.isInteger(count) && count >= 1 ? count : undefined;
    }),
  );
  const slots = readSlots(new Fields(fields.entries('theme'), fields.span, 'a theme', report));
  const icons = fields.entries('icons');
  for (const key of ['cellSize', 'padding']) {
    const value = fields.value(key);
    const hint = 'Cells fit what they hold. Size the picture with width= on the fence, or with --width.';
    if (value) report.warn('no-effect', `"${key}" has no effect on this picture.`, value.span, hint);
  }
  fields.warnUnused();

  const [background, text] = [slots.get('bg'), slots.get('text')];
  const colors = { ...(background && background !== CLEAR ? { background } : {}), ...(text ? { text } : {}) };
  const appearance = {
    ...(Object.keys(colors).length ? { colors } : {}),
    ...(background === CLEAR ? { transparent: true } : {}),
  };
  return { columns, rows, slots, icons, appearance };
}

/** `unstated` is the alpha of a colour that has none of its own. */
function toneOfColor(color: Color, unstated?: number): GridTone {
  const alpha = color.length > 7 ? Number.parseInt(color.slice(7), 16) / 255 : unstated;
  return { color: color.slice(0, 7), alpha };
}

/** A theme slot's tone, where the author has filled the slot. */
export function slotTone(slot: string, { slots }: Document): GridTone | undefined {
  const color = slots.get(slot);
  return color ? toneOfColor(color) : undefined;
}

/** Reads `accent`, `accent/60` or a CSS colour. One of CSS gets `cssAlpha` unless it has its own. */
export function readTone(fields: Fields, key: string, document: Document, cssAlpha?: number): GridTone | undefined {
  const text = fields.text(key);
  if (text === undefined) return undefined;
  const [, name = text, digits] = /^([^/]+)\/([\da-f]{1,2})$/i.exec(text) ?? [];
  const stated = digits ? { alpha: Number.parseInt(digits.padEnd(2, digits), 16) / 255 } : {};
  const role = ROLES.get(name);
  if (role) return { role, ...slotTone(name, document), ...stated };
  const color = parseColor(name);
  if (color) return { ...toneOfColor(color, cssAlpha), ...stated };
  const hint = didYouMean(name, ROLES.keys());
  if (!hint) readColor(text, fields.spanOf(key), fields.report);
  else
    fields.report.warn(
      'bad-color',
      `${quoted(text)} is not a colour that can be drawn; it is ignored.`,
      fields.spanOf(key),
      hint,
    );
  return undefined;
}
