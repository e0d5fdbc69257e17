import { type Box, boxAround, centerOf, grow } from '../../layout/geometry.js';
import type { Label } from '../../model/label.js';
import type { WireButton, WireChoice, WireField } from '../../model/wireframe.js';
import { type Item, nodeHook, rect, textIn } from '../../scene/items.js';
import { lineHeight } from '../../text/block.js';
import { mix } from '../../theme/paint.js';
import { chevron, choiceMark } from './glyphs.js';
import { controlHeight, flexibleText, type Part, type Placed, type Setting } from './part.js';

/** In ems. */
const FIELD = { min: 8, ideal: 14, widest: 24 };
const MIN_BUTTON = 5;
const TOGGLE_ASPECT = 1.8;
const CORNER_SHARE = 0.75;

/** A `quiet` primary button is tinted instead of solid, so that a run of them has one leader. */
export function buttonPart({ label, action }: WireButton, quiet: boolean, setting: Setting): Part {
  const { theme, inks, size, within } = setting;
  const { accent } = inks;
  const id = setting.nextId('button');
  const text = flexibleText(label, { size, bold: true }, theme.space(within === 'table' ? 5 : 8));
  const least = within ? 0 : size * MIN_BUTTON;
  const primary = quiet
    ? { fill: accent.soft, stroke: mix(accent.soft, accent.border, 0.35), ink: accent.ink }
    : { fill: accent.solid, ink: accent.onSolid };
  const { ink, ...pen } = action === undefined ? { fill: inks.ground, stroke: inks.outline, ink: inks.text } : primary;
  return {
    role: 'button',
    min: Math.max(least, Math.min(text.ideal, Math.max(text.min, size * FIELD.ideal))),
    ideal: Math.max(least, text.ideal),
    place(available: number): Placed {
      const { block, width } = text.wrap(available);
      const draw = (box: Box): Item[] => [
        nodeHook(id, [rect(box, pen, theme.radius * CORNER_SHARE), textIn(block, box, ink)], { tooltip: action }),
      ];
      return { width: Math.max(least, width), height: controlHeight(setting, block.height), draw };
    },
  };
}

export function fieldPart({ kind, label, options }: WireField, setting: Setting): Part {
  const { theme, inks, size } = setting;
  const id = setting.nextId(kind);
  const padding = theme.space(3);
  const isDropdown = kind === 'dropdown';
  const text = flexibleText(label, { size }, 2 * padding + (isDropdown ? size + padding / 2 : 0));
  return {
    role: 'field',
    grows: true,
    min: Math.max(text.min, size * FIELD.min),
    ideal: Math.max(text.min, size * FIELD.ideal, Math.min(text.ideal, size * FIELD.widest)),
    place(width: number): Placed {
      const { block } = text.wrap(width);
      const draw = (box: Box): Item[] => {
        const arrow = boxAround(
          { x: box.x + width - padding - size / 2, y: centerOf(box).y },
          { width: size, height: size },
        );
        const items = [
          rect(box, { fill: inks.ground, stroke: inks.outline }, theme.radius * CORNER_SHARE),
          textIn(block, grow(box, -padding, 0), isDropdown ? inks.text : inks.muted, 'left'),
          ...(isDropdown ? [chevron(arrow, inks.muted)] : []),
        ];
        return [nodeHook(id, items, { tooltip: options?.join(', ') })];
      };
      return { width, height: controlHeight(setting, block.height), draw };
    },
  };
}

export function choicePart(choice: WireChoice, setting: Setting): Part {
  const { theme, inks, size } = setting;
  const id = setting.nextId(choice.kind);
  const side = lineHeight(size);
  const markWidth = choice.kind === 'toggle' ? Math.round(side * TOGGLE_ASPECT) : side;
  const indent = markWidth + (choice.label.length ? theme.space(2.5) : 0);
  const text = flexibleText(choice.label, { size }, indent);
  return {
    role: 'choice',
    min: text.min,
    ideal: text.ideal,
    place(available: number): Placed {
      const { block, width } = text.wrap(available);
      const draw = (box: Box): Item[] => [
        nodeHook(id, [
          ...choiceMark(choice, { ...box, width: markWidth, height: side }, setting),
          textIn(block, { ...box, x: box.x + indent }, inks.text, 'left'),
        ]),
      ];
      return { width, height: Math.max(side, block.height), draw };
    },
  };
}

export function badgePart(label: Label, setting: Setting): Part {
  const { theme, inks, size } = setting;
  const id = setting.nextId('badge');
  const small = Math.min(size, theme.font.small);
  const text = flexibleText(label, { size: small, bold: true }, theme.space(5));
  const pill = lineHeight(small) + theme.space(1.25);
  return {
    role: 'text',
    min: Math.min(text.ideal, Math.max(text.min, size * FIELD.ideal)),
    ideal: text.ideal,
    place(available: number): Placed {
      const { block, width } = text.wrap(available);
      const draw = (box: Box): Item[] => [
        nodeHook(id, [rect(box, { fill: inks.accent.soft }, pill / 2), textIn(block, box, inks.accent.ink)]),
      ];
      return { width, height: Math.max(pill, block.height + theme.space(1.25)), draw };
    },
  };
}
