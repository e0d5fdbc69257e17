import type { DiagramBase } from '../../model/base.js';
import type { NamedHue } from '../../model/hue.js';
import { type Label, plainLabel } from '../../model/label.js';
import type { HueMeaning } from '../../model/legend.js';
import { type Line, type Outline, outlineOf } from '../../source/lines.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import { type Slice, unquote } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import { readLabel } from '../rich-text/read-label.js';
import { type Colored, readHue, takeColor } from './colors.js';
import { fieldOf, Metadata, takeMetadata } from './metadata.js';
import { type OptionForms, Options, optionOf } from './options.js';
import { TagBook } from './tags.js';
import { after, part, stacked } from './text.js';

const COMMON_OPTIONS: OptionForms = { 'active-tag': 'value', legend: 'toggle' };
/** These are ordinary words, so once the content has begun they are content. */
const OPENING_OPTIONS: OptionForms = { title: 'value', palette: 'value', theme: 'value', color: 'value' };
const LIKE_AN_OPTION = /^(?:no|direction|orientation|show)-[a-z-]+$/;

/** One of DGMO's chart types. */
export interface DgmoType {
  /** The words that open it. */
  readonly keywords: readonly string[];
  readonly options?: OptionForms;
  /** Whether tags colour its elements. */
  readonly tagged?: boolean;
  parse(reader: DgmoReader): DiagramBase;
}

/** `Name(colour) | key: value`. */
export interface Element extends Colored {
  readonly metadata: Metadata;
}

/** A diagram with the rules that all types share applied: its options and tags taken out, and the rest nested. */
export class DgmoReader {
  readonly options = new Options();
  readonly tags: TagBook;
  readonly body: readonly Outline[];

  constructor(
    readonly keyword: Slice,
    private readonly heading: Slice,
    lines: readonly Line[],
    type: DgmoType,
    private readonly source: Slice,
    readonly report: Reporter,
  ) {
    this.tags = new TagBook(report);
    this.body = outlineOf(this.takeDeclarations(lines, type), (depth, line) => report.limit('depth', depth, line));
    const active = type.tagged ? this.options.value('active-tag') : undefined;
    if (active) this.tags.activate(active);
  }

  get title(): Label | undefined {
    const written = this.options.value('title') ?? this.heading;
    return written.text ? this.label(written) : undefined;
  }

  /** Read it last, when the elements have their colours. */
  get legend(): HueMeaning[] | undefined {
    return this.options.flag('legend') === false ? undefined : this.tags.legend;
  }

  label(written: Slice): Label {
    const { text } = written;
    const isQuoted = text.indexOf('"', 1) === text.length - 1;
    return readLabel(isQuoted ? unquote(written) : written, this.report, { backslashBreaks: true });
  }

  /** The value of an option as a label. */
  optionLabel(...names: string[]): Label | undefined {
    const value = this.options.value(...names);
    return value && this.label(value);
  }

  /** Lines of description, with inline Markdown and bullets. */
  prose(lines: readonly Slice[]): Label | undefined {
    const read = (line: Slice): Label => readLabel(line, this.report, { markdown: true });
    return stacked(
      lines.map((line) => {
        const bullet = after(line, /^- /);
        return bullet ? [...plainLabel('• '), ...read(bullet)] : read(line);
      }),
    );
  }

  element(line: Slice): Element {
    const { head, metadata } = takeMetadata(line);
    const element = this.colored(head, metadata);
    if (!element.name.text) this.report.fail('syntax', 'Expected a name.', line);
    return element;
  }

  /** `[Name]`, with a colour or metadata inside or after the brackets; nothing if the line is not a group. */
  group(line: Slice): Element | undefined {
    if (!line.text.startsWith('[')) return undefined;
    const { head, metadata } = takeMetadata(line);
    const outer = takeColor(head, this.report, /\] ?\([^()]*\)$/.test(head.text));
    const { text } = outer.name;
    if (!text.includes(']')) this.report.fail('syntax', 'This group has no closing "]".', head);
    if (text.indexOf(']') !== text.length - 1) return undefined;
    const inner = this.colored(takeMetadata(part(outer.name, 1, -1), metadata).head, metadata);
    if (!inner.name.text) this.report.fail('syntax', 'Expected the name of a group.', head);
    return { ...inner, hue: outer.hue ?? inner.hue };
  }

  /** Moves the `key: value` lines under an element into its metadata, and gives the other lines. */
  takeFields(children: readonly Outline[], metadata: Metadata = new Metadata()): Outline[] {
    return children.filter(({ line, children: own }) => {
      const field = own.length || /[-~]>| \| /.test(line.text) ? undefined : fieldOf(line);
      if (field) metadata.add(field);
      return !field;
    });
  }

  /** The metadata that nothing has taken, as lines of text. */
  facts(metadata: Metadata): string[] {
    return metadata.takeRest().map(({ key, value }) => {
      const name = this.tags.groupOf(key)?.name ?? key;
      return name ? `${name}: ${value.text}` : value.text;
    });
  }

  /** The same, for an element that has no room to show them. */
  tooltip(metadata: Metadata): string | undefined {
    return this.facts(metadata).join(', ') || undefined;
  }

  /** Warns of the metadata that nothing has taken. */
  ignoreRest(metadata: Metadata): void {
    for (const { key, value } of metadata.takeRest()) {
      this.report.warn('no-effect', `The metadata ${quoted(key || value.text)} is not drawn here.`, value);
    }
  }

  /** A picture cannot be unfolded, so what an author collapsed is drawn open. */
  ignoreCollapsed(metadata: Metadata): void {
    const value = metadata.take('collapsed');
    if (value && value.text !== 'false') {
      this.report.warn('no-effect', '"collapsed" has no effect on a static picture; everything is shown.', value);
    }
  }

  /** Runs `read` on each entry. An error in one does not hide those in the next. */
  each<Entry>(entries: readonly Entry[], read: (entry: Entry) => void): void {
    for (const entry of entries) this.report.recover(() => read(entry));
  }

  /** Refuses a diagram that has nothing to draw, unless an error has explained that already. */
  require(count: number, what: string): void {
    if (!count && !this.report.hasErrors) this.report.fail('empty', `Expected ${what}.`, this.keyword);
  }

  private colored(head: Slice, metadata: Metadata): Element {
    const { name, hue } = takeColor(head, this.report);
    const word = this.tags.groupOf('color') ? undefined : metadata.take('color');
    const asked: NamedHue | undefined = word && readHue(word, this.report);
    return { name, hue: asked ?? hue, metadata };
  }

  /** Reads the options and tags, and gives the lines that are left. */
  private takeDeclarations(lines: readonly Line[], type: DgmoType): Line[] {
    const forms = { ...COMMON_OPTIONS, ...type.options };
    const openingForms = { ...OPENING_OPTIONS, ...forms };
    const content: Line[] = [];
    let margin = Number.POSITIVE_INFINITY;
    let next = 0;
    const takeBlock = (owner: Line, belongs: (line: Line, before: Line) => boolean): Line[] => {
      const first = next;
      for (let line = lines[next]; line && line.indent > owner.indent; line = lines[++next]) {
        if (!belongs(line, lines[next - 1] ?? owner)) break;
      }
      return lines.slice(first, next);
    };

    for (let line = lines[next++]; line; line = lines[next++]) {
      margin = Math.min(margin, line.indent);
      const isOuter = line.indent === margin;
      const tag = isOuter && (type.tagged || !content.length) ? after(line, /^tag:? (?![-~|\d])/) : undefined;
      const option = isOuter ? optionOf(line, content.length ? forms : openingForms) : undefined;
      if (tag) {
        const values = takeBlock(line, (value, before) => this.isTagValue(value, before));
        if (type.tagged) this.tags.declare(tag, values);
        else this.report.warn('no-effect', `Tags have no effect on a ${this.keyword.text} picture.`, line);
      } else if (option) {
        this.options.add(option.form === 'block' ? { ...option, block: takeBlock(line, () => true) } : option);
      } else if (!content.length && LIKE_AN_OPTION.test(line.text)) {
        const names = Object.keys(forms).flatMap((name) => (forms[name] === 'toggle' ? [name, `no-${name}`] : name));
        const message = `${quoted(line.text)} is not an option of this type of diagram; it is ignored.`;
        this.report.warn('unknown-option', message, line, didYouMean(line.text, names));
      } else {
        content.push(line);
      }
    }
    return content;
  }

  /** Content may be indented under the title, and so follow a tag's values at their own depth. */
  private isTagValue(line: Line, before: Line): boolean {
    if (line.text.includes('|')) return false;
    const gap = this.source.text.slice(before.end - this.source.start, line.start - this.source.start);
    return gap.includes('//') || gap.indexOf('\n') === gap.lastIndexOf('\n');
  }
}
