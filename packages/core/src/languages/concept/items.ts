import { CONCEPT_HUES, type ConceptItem } from '../../model/concept.js';
import { type IconReference, type Label, labelText } from '../../model/label.js';
import type { Outline } from '../../source/lines.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import { type Slice, subSlice, trimSlice, unquote } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import { UniqueIds } from '../ids.js';
import { readLabel } from '../rich-text/read-label.js';
import { readColor } from '../styling/color.js';
import { type Entry, entriesOf, entryOf, type Field, Fields, fieldOf, isBullet, QUOTES } from './fields.js';

const LEADING_ICON = /^icon:([\w-]+(?::[\w-]+){0,2})(?:\s+|$)/;
const BRACKETED_ICON = /\[icon:([\w-]+(?::[\w-]+){0,2})\]/;
const GROUP = /\s\[([^[\]]{1,60})\]$/;
/** A colon inside a time or a URL has no space after it, and so does not end the label. */
const LABEL_END = /:(?:\s|$)|：/;
const QUOTED_LABEL = /^(?:"[^"]*"|'[^']*')(?=:|$)/;
const TITLE_KEYS = ['title', 'label'];

type Tint = Pick<ConceptItem, 'color' | 'hue'>;

/** What an entry may have, beyond a label, a description, an icon and a colour. */
export interface ItemRules {
  readonly blank?: boolean;
  readonly edge?: boolean;
  /** The entry is itself a point, or a tree's node, and has no list or value of its own. */
  readonly leaf?: boolean;
}

/** Reads the entries of one diagram, and gives each an id of its own. */
export class ItemReader {
  private readonly groups = new Map<string, Tint>();
  private readonly ids = new UniqueIds();

  constructor(private readonly report: Reporter) {}

  /** Learns the `name: colour` lines of `colors:`, which a label picks with a trailing `[name]`. */
  defineGroups(lines: readonly Outline[]): void {
    for (const outline of lines) {
      const { text, children } = entryOf(outline);
      const colon = text.text.indexOf(':');
      if (colon < 1 || children.length) {
        this.report.error('syntax', 'Expected "name: colour".', text);
        continue;
      }
      const name = text.text.slice(0, colon).trim().toLowerCase();
      this.groups.set(name, this.tint(trimSlice(subSlice(text, colon + 1))));
    }
  }

  label(written: Slice): Label {
    return readLabel(unquote(written, QUOTES), this.report, { markdown: true, html: true, backslashBreaks: true });
  }

  list(field: Field, rules: ItemRules = {}): ConceptItem[] {
    return entriesOf(field, this.report).map((entry) => this.item(entry, rules));
  }

  item({ text, children }: Entry, rules: ItemRules = {}): ConceptItem {
    this.report.limit('nodes', this.ids.size + 1, text);
    const fields = new Fields(this.report);
    const opening = fieldOf(text);
    const isKeyed = opening !== undefined && TITLE_KEYS.includes(opening.key.text);
    const bullets = children.filter(isBullet);
    for (const child of children) {
      if (isBullet(child)) continue;
      const field = fieldOf(child.line, child.children);
      if (field) fields.add(field);
      else this.report.error('syntax', 'Expected "key: value", or "- " and an entry.', child.line);
    }

    const written = this.headline(isKeyed ? opening.value : text.text ? text : (fields.text(...TITLE_KEYS) ?? text));
    const id = this.idFor(labelText(written.label));
    const item = { ...written, id, ...this.details(fields, written, rules), ...this.points(fields, bullets, rules) };
    if (!rules.blank && !item.label.length && !item.icon)
      this.report.error('empty-item', 'This entry has no label.', text);
    fields.warnUnused('this entry');
    return item;
  }

  /** A label is its own id; a repeated one is numbered. */
  idFor(name: string): string {
    return this.ids.claim(name || 'item');
  }

  /** `icon:pack:name Label: description [group]`, of which every part is optional. */
  private headline(whole: Slice): Omit<ConceptItem, 'id'> {
    const isQuoted = QUOTED_LABEL.exec(whole.text)?.[0] === whole.text;
    const { rest: tagged, icon } = takeIcon(isQuoted ? unquote(whole, QUOTES) : whole);
    if (isQuoted) return { label: this.label(tagged), ...(icon && { icon }) };

    const { rest, tint } = this.takeGroup(tagged);
    const end = QUOTED_LABEL.exec(rest.text)?.[0].length ?? rest.text.search(LABEL_END);
    const label = this.label(end > 0 ? trimSlice(subSlice(rest, 0, end)) : rest);
    const description = end > 0 ? this.label(trimSlice(subSlice(rest, end + 1))) : [];
    return { label, ...(description.length > 0 && { description }), ...(icon && { icon }), ...tint };
  }

  private takeGroup(text: Slice): { rest: Slice; tint?: Tint } {
    const match = this.groups.size ? GROUP.exec(text.text) : null;
    if (!match?.[1]) return { rest: text };
    const tint = this.groups.get(match[1].trim().toLowerCase());
    if (tint) return { rest: trimSlice(subSlice(text, 0, match.index)), tint };
    const message = `${quoted(match[1])} is not in "colors"; it stays in the label.`;
    this.report.warn(
      'unknown-color',
      message,
      subSlice(text, match.index + 1),
      didYouMean(match[1], this.groups.keys()),
    );
    return { rest: text };
  }

  private details(fields: Fields, written: Pick<ConceptItem, 'description'>, rules: ItemRules): Partial<ConceptItem> {
    const [description, icon, color] = [fields.text('description'), fields.text('icon'), fields.text('color')];
    const value = rules.leaf ? undefined : this.number(fields.text('value'));
    const edge = rules.edge ? fields.text('edge') : undefined;
    const earlier: Label = written.description ? [...written.description, { kind: 'break' }] : [];
    return {
      ...(description && { description: [...earlier, ...this.label(description)] }),
      ...(icon && { icon: iconAt(unquote(icon, QUOTES).text.replace(/^icon:/, ''), icon) }),
      ...(color && (this.groups.get(color.text.toLowerCase()) ?? this.tint(color))),
      ...(value !== undefined && { value }),
      ...(edge && { edgeLabel: this.label(edge) }),
    };
  }

  private points(fields: Fields, bullets: readonly Outline[], { leaf }: ItemRules): Pick<ConceptItem, 'points'> {
    if (leaf) {
      if (bullets[0]) this.report.error('too-deep', 'A list cannot nest this deep.', bullets[0].line);
      return {};
    }
    const listed = fields.take('segments', 'items');
    const entries = [...bullets.map(entryOf), ...(listed ? entriesOf(listed, this.report) : [])];
    return entries.length ? { points: entries.map((entry) => this.item(entry, { leaf: true })) } : {};
  }

  private number(written: Slice | undefined): number | undefined {
    if (!written) return undefined;
    const value = Number(written.text.replace(/[,_](?=\d{3}(?!\d))/g, ''));
    if (Number.isFinite(value) && value >= 0) return value;
    this.report.error('bad-number', `${quoted(written.text)} is not a number of 0 or more.`, written);
    return undefined;
  }

  private tint(written: Slice): Tint {
    const { text } = unquote(written, QUOTES);
    const hue = CONCEPT_HUES.find((name) => name === text.toLowerCase());
    if (hue) return { hue };
    const color = readColor(text, written, this.report);
    return color ? { color } : {};
  }
}

function iconAt(name: string, { start, end }: Slice): IconReference {
  return { name, span: { start, end } };
}

function takeIcon(text: Slice): { rest: Slice; icon?: IconReference } {
  const match = LEADING_ICON.exec(text.text) ?? BRACKETED_ICON.exec(text.text);
  if (!match?.[1]) return { rest: text };
  const end = match.index + match[0].length;
  // Blanked, not cut out, so that the rest keeps its columns.
  const blanked = text.text.slice(0, match.index).trimEnd().padEnd(end) + text.text.slice(end);
  return { rest: trimSlice({ ...text, text: blanked }), icon: iconAt(match[1], subSlice(text, match.index, end)) };
}
