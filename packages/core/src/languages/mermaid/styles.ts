import type { Decoration, Link, Style } from '../../model/style.js';
import { safeLink } from '../../source/link-target.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import { Scanner } from '../../source/scanner.js';
import { type Slice, splitSlice, trimSlice } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import { readStyle } from '../styling/css.js';

const NAME_LIST = /[^\s,]+(?:[^\S\n]*,[^\S\n]*[^\s,]+)*/y;
const TARGETS = ['_self', '_blank', '_parent', '_top'] as const;

interface Entry {
  /** The first statement that named the element. */
  readonly mention: Slice;
  readonly classes: Set<string>;
  style?: Style;
  link?: Link;
  tooltip?: string;
}

/** Takes `a` or `a, b, c`, and the spaces after it. */
export function takeNames(scanner: Scanner, what: string): Slice[] {
  scanner.skipSpaces();
  const names = splitSlice(scanner.expect(NAME_LIST, what), ',').map(trimSlice);
  scanner.skipSpaces();
  return names;
}

/**
 * The `classDef`, `class`, `style` and `click` statements that many families share. Each `read`
 * method takes the statement's text after its keyword. They may come in any order.
 */
export class StyleBook {
  private readonly definitions = new Map<string, Style>();
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly report: Reporter) {}

  /** `classDef a,b fill:#f9f` */
  readClassDef(rest: Slice): void {
    const scanner = new Scanner(rest, this.report);
    const names = takeNames(scanner, 'a class name');
    const style = readStyle(scanner.takeRest(), this.report);
    for (const { text } of names) this.definitions.set(text, { ...this.definitions.get(text), ...style });
  }

  /** `class id1,id2 name` */
  readClass(rest: Slice): void {
    const scanner = new Scanner(rest, this.report);
    const ids = takeNames(scanner, 'the id of what gets the class');
    // In `class a,b, name` the list of ids ends in a comma.
    const last = scanner.done && ids.length > 1 ? ids.splice(-1) : undefined;
    do {
      const names = last ?? takeNames(scanner, 'a class name');
      for (const name of names) for (const id of ids) this.addClass(id, name.text);
    } while (!scanner.done);
  }

  /** `style id fill:#f9f`. Gives the ids. */
  readStyle(rest: Slice): Slice[] {
    const scanner = new Scanner(rest, this.report);
    const ids = takeNames(scanner, 'the id of what gets the style');
    const style = readStyle(scanner.takeRest(), this.report);
    for (const entry of ids.map((id) => this.entry(id))) entry.style = { ...entry.style, ...style };
    return ids;
  }

  /** `click id href "url" "tooltip" _blank`, or a callback, which only keeps its tooltip. */
  readClick(rest: Slice): void {
    const scanner = new Scanner(rest, this.report);
    const entries = takeNames(scanner, 'the id of what is clicked').map((id) => this.entry(id));
    scanner.eat(/href\s+/y);
    const url = scanner.eatQuoted() ?? scanner.eat(/(?:https?:\/\/|\.{0,2}\/)\S+/y);
    if (!url) {
      const callback = scanner.expect(/call\s+[^\s(]+\s*(?:\([^)]*\))?|[^\s"]+/y, 'a link in quotes or a callback');
      this.report.warn(
        'no-effect',
        'A static picture cannot call a function on a click.',
        callback,
        'Use a link instead.',
      );
    }
    scanner.skipSpaces();
    const tooltip = scanner.eatQuoted()?.text;
    scanner.skipSpaces();
    const target = TARGETS.find((name) => scanner.eatWord(name));
    if (!scanner.done) scanner.expected(`a tooltip in quotes, or one of ${TARGETS.join(', ')}`);
    const href = url && safeLink(url.text, url, this.report);
    for (const entry of entries) {
      if (href) entry.link = target ? { href, target } : { href };
      if (tooltip) entry.tooltip = tooltip;
    }
  }

  defines(name: string): boolean {
    return this.definitions.has(name);
  }

  /** `id:::name` */
  addClass(id: Slice, name: string): void {
    this.entry(id).classes.add(name);
  }

  /** Everything said of an element. `classDef default` lies under it, unless `inheritsDefault` is false. */
  decorationOf(id: string, inheritsDefault = true): Decoration {
    const { classes = [], style: own, link, tooltip } = this.entries.get(id) ?? {};
    const names = [...classes];
    const inherited = inheritsDefault ? ['default', 'node', ...names] : names;
    const style: Style = Object.assign({}, ...inherited.map((name) => this.definitions.get(name)), own);
    return {
      ...(Object.keys(style).length ? { style } : {}),
      ...(names.length ? { classes: names } : {}),
      ...(link ? { link } : {}),
      ...(tooltip ? { tooltip } : {}),
    };
  }

  /** Warns of each statement that names something the diagram does not have. */
  warnUnknown(known: ReadonlySet<string>): void {
    for (const [id, { mention }] of this.entries) {
      if (known.has(id)) continue;
      this.report.warn(
        'unknown-id',
        `Nothing in the diagram has the id ${quoted(id)}.`,
        mention,
        didYouMean(id, known),
      );
    }
  }

  private entry(id: Slice): Entry {
    const entry = this.entries.get(id.text) ?? { mention: id, classes: new Set<string>() };
    this.entries.set(id.text, entry);
    return entry;
  }
}
