import { type Inline, labelText } from '../../../model/label.js';
import type { Participant, ParticipantGroup } from '../../../model/sequence.js';
import type { Color, Style } from '../../../model/style.js';
import { parseColor } from '../../../source/color-syntax.js';
import { safeLink } from '../../../source/link-target.js';
import { readLooseObject } from '../../../source/loose-data.js';
import { quoted, type Reporter } from '../../../source/reporter.js';
import { Scanner } from '../../../source/scanner.js';
import { type Slice, type Span, subSlice, trimSlice, unquote } from '../../../source/span.js';

import { choiceHint, didYouMean } from '../../../source/suggest.js';
import { literalLabel } from '../label.js';

import { readText, splitAt, withoutHashComment } from './statements.js';

const TYPES = new Map<string, Pick<Participant, 'shape' | 'figure'>>([
  ['participant', {}],
  ['actor', { figure: 'actor' }],
  ['boundary', { figure: 'boundary' }],
  ['control', { figure: 'control' }],
  ['entity', { figure: 'entity' }],
  ['database', { shape: 'cylinder' }],
  ['collections', { shape: 'stacked-rectangle' }],
  ['queue', { shape: 'horizontal-cylinder' }],
]);
const PROPERTIES = ['type', 'alias', 'icon'];
const LEADING_COLOR = /^(?:(?:rgb|hsl)a?\s*\([^()]*\)|#?\w+(?=\s|$))/i;

/** A colour, if the text opens with one, and what follows it. */
export function leadingColor(written: Slice): { color?: Color; rest: Slice } {
  const word = LEADING_COLOR.exec(written.text)?.[0] ?? '';
  const color = parseColor(word.replace(/^(\w+)\s+/, '$1'));
  return color ? { color, rest: trimSlice(subSlice(written, word.length)) } : { rest: written };
}

/** A box's colour comes before its title or, as in PlantUML, after it: `Shop #LightBlue`. */
function boxColor(written: Slice): { color?: Color; rest: Slice } {
  const leading = leadingColor(written);
  const trailing = leading.color ? null : /(?:^|\s)#([a-z]\w*|\w{6})$/i.exec(written.text);
  const color = trailing && (parseColor(`#${trailing[1]}`) ?? parseColor(trailing[1] ?? ''));
  return trailing && color ? { color, rest: trimSlice(subSlice(written, 0, trailing.index)) } : leading;
}

/** The participants of a diagram, in the order in which they are first named, and their boxes. */
export class Cast {
  readonly groups: ParticipantGroup[] = [];
  /** The id of the box that is being read. */
  openGroup: string | undefined;
  private readonly members = new Map<string, Participant>();
  private readonly groupIds = new Set<string>();
  private readonly links = new Map<string, Inline[]>();
  /** The ids of those declared as `"Full name" as id`, by that name. */
  private readonly idsByName = new Map<string, string>();
  private readonly used = new Set<string>();

  constructor(
    private readonly report: Reporter,
    private readonly style: Style | undefined,
  ) {}

  list(hideUnused: boolean): Participant[] {
    const shown = [...this.members.values()].filter(({ id }) => !hideUnused || this.used.has(id));
    return shown.map((member) =>
      this.links.has(member.id) ? { ...member, detail: this.links.get(member.id) } : member,
    );
  }

  isUsed(id: string): boolean {
    return this.used.has(id);
  }

  /** The id of a participant that takes part in a step. Naming one is enough to add it. */
  use(name: Slice): string {
    const { id } = this.find(name);
    this.used.add(id);
    return id;
  }

  /** Reads `ID@{ … } as Name`, where the properties may also come last. */
  declare(keyword: string, written: Slice): string {
    const { before, after, properties, span } = this.takeProperties(withoutHashComment(written));
    const as = /\sas(?:\s|$)/i.exec(before.text);
    const first = as ? trimSlice(subSlice(before, 0, as.index)) : before;
    const [trailingAs = ''] = /^as\s/i.exec(after.text) ?? [];
    if (after.text && !trailingAs) new Scanner(after, this.report).expected('"as" or the end of the line');

    const inline = properties.get('alias');
    const external = as ? subSlice(before, as.index + as[0].length) : subSlice(after, trailingAs.length);
    const second = external.text ? trimSlice(external) : inline && { ...span, text: inline };
    const isNameFirst = second && unquote(first) !== first && /^[\p{L}\p{N}_]+$/u.test(second.text);
    const [name, alias] = isNameFirst ? [second, first] : [first, second];
    if (isNameFirst) this.idsByName.set(first.text, second.text);
    const icon = properties.get('icon');
    const known = this.find(name);
    if (this.openGroup && known.parent && known.parent !== this.openGroup) {
      this.report.fail('syntax', `${quoted(known.id)} is already in another box.`, name);
    }
    this.members.set(known.id, {
      ...known,
      ...this.typeOf(properties.get('type') ?? keyword, span),
      ...(alias && { label: readText(unquote(alias), this.report).label }),
      ...(icon && { icon: { name: icon, span } }),
      ...(this.openGroup && { parent: this.openGroup }),
    });
    return known.id;
  }

  /** Reads `COLOUR Title`, where either may be left out. */
  openBox(written: Slice): void {
    const { color, rest } = boxColor(written);
    const { label } = readText(unquote(withoutHashComment(rest)), this.report);
    let id = labelText(label);
    if (!id || this.groupIds.has(id)) id = `${id || 'box'}-${this.groups.length + 1}`;
    this.report.limit('nodes', this.groups.length + 1, written);
    this.groupIds.add(id);
    this.groups.push({ id, label, ...(color && { style: { fill: color } }) });
    this.openGroup = id;
  }

  /** Reads `ID: Name @ URL`, or with `asObject`, `ID: {"Name": "URL"}`. */
  addLinks(written: Slice, asObject: boolean): void {
    const [name, menu] = splitAt(written, ':');
    if (!menu) this.report.fail('syntax', 'Expected ":" and a link after the participant.', written);
    // Mermaid draws the diagram when a menu is malformed, so that is only a warning here.
    const lenient = this.report.lenient();
    this.find(name);
    if (asObject) {
      lenient.recover(() => {
        for (const [text, href] of this.readTexts(new Scanner(menu, lenient))) this.addLink(name, text, href, menu);
      });
      return;
    }
    const [text, href] = splitAt(menu, '@');
    if (href) this.addLink(name, text.text, href.text, href);
    else this.report.warn('syntax', 'Expected a link in the form "Name @ URL".', menu);
  }

  private addLink(name: Slice, text: string, target: string, span: Span): void {
    const { id } = this.find(name);
    const href = safeLink(target, span, this.report);
    const entries = this.links.get(id) ?? [];
    if (entries.length) entries.push({ kind: 'break' });
    entries.push({ kind: 'text', text: text || target, ...(href && { href }) });
    this.links.set(id, entries);
  }

  private find(name: Slice): Participant {
    if (!name.text) this.report.fail('syntax', 'Expected the name of a participant.', name);
    const known = this.members.get(this.idsByName.get(name.text) ?? name.text);
    if (known) return known;
    this.report.limit('nodes', this.members.size + 1, name);
    const label = literalLabel(unquote(name), this.report);
    const added = { id: name.text, label, ...(this.style && { style: this.style }) };
    this.members.set(added.id, added);
    return added;
  }

  private typeOf(type: string, span: Span): Pick<Participant, 'shape' | 'figure'> {
    const look = TYPES.get(type.toLowerCase());
    if (look) return look;
    const hint = choiceHint(type, TYPES.keys());
    this.report.warn('unknown-shape', `${quoted(type)} is not a type of participant; a box is drawn.`, span, hint);
    return {};
  }

  private takeProperties(written: Slice): { before: Slice; after: Slice; properties: Map<string, string>; span: Span } {
    const scanner = new Scanner(written, this.report);
    const before = scanner.takeUntil('@{');
    if (!before) return { before: scanner.takeRest(), after: scanner.takeRest(), properties: new Map(), span: written };
    const { start } = scanner.take(1);
    const properties = this.readTexts(scanner);
    const span = { start, end: scanner.offset };
    for (const key of properties.keys()) {
      if (PROPERTIES.includes(key)) continue;
      const message = `The property ${quoted(key)} has no effect on a participant.`;
      this.report.warn('no-effect', message, span, didYouMean(key, PROPERTIES));
    }
    return { before: trimSlice(before), after: scanner.takeLine(), properties, span };
  }

  private readTexts(scanner: Scanner): Map<string, string> {
    const start = scanner.offset;
    const entries = Object.entries(readLooseObject(scanner));
    const nested = entries.find(([, value]) => typeof value === 'object');
    if (nested)
      scanner.report.fail('syntax', `Expected text as the value of ${quoted(nested[0])}.`, scanner.since(start));
    return new Map(entries.map(([key, value]) => [key, String(value)]));
  }
}
