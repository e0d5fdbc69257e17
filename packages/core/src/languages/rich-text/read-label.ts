import { decodeHTMLStrict } from 'entities/decode';
import type { Inline, Label, Marks } from '../../model/label.js';
import { safeLink } from '../../source/link-target.js';
import type { Reporter } from '../../source/reporter.js';
import type { Slice, Span } from '../../source/span.js';
import { attributeMarks, attributeOf, TAGS } from './html-tags.js';
import { markdownRuns } from './markdown.js';

/** Which markup a language allows in its labels. Line breaks and `icon:pack:name` always work. */
export interface LabelSyntax {
  readonly markdown?: boolean;
  /** Inline HTML and `&amp;` entities. */
  readonly html?: boolean;
  /** Of HTML, only `<br>` and the closed tags that format words count. Any other tag is text. */
  readonly formattingOnly?: boolean;
  /** Mermaid's `#quot;` and `#35;`. */
  readonly entityCodes?: boolean;
  /** A typed backslash and `n` breaks the line. */
  readonly backslashBreaks?: boolean;
}

const MARKUP =
  /<(\/?)([a-zA-Z][a-zA-Z\d]{0,9})((?:\s[^<>]{0,2000})?)(?:[/\\] ?)?>|\n|\\n|\b(fa[bsrldk]?):fa-([a-z\d-]+)|\bicon:([a-z\d-]+(?::[a-z\d-]+){1,2})|<!--[^<>]{0,2000}-->/g;
/** Real tags have `name=value` attributes or none, which tells `<a href=x>` from `<a token>`. */
const REAL_ATTRIBUTES = /^[\s/]*$|=/;
const MAX_OPEN_TAGS = 64;
const NO_BREAK_SPACE = '\u00a0';

function decode(text: string, { html, entityCodes }: LabelSyntax): string {
  if (!html && !entityCodes) return text;
  return text.replace(/&#?\w{1,32};|&#\d{1,7}|&nbsp|#\w{1,32};/g, (code) => {
    // As in HTML, a number or `nbsp` may lack its semicolon. Other names may not, which keeps `?a=1&copy=2` whole.
    if (code.startsWith('&')) return html ? decodeHTMLStrict(code.endsWith(';') ? code : `${code};`) : code;
    const entity = /^#\d+;$/.test(code) ? `&${code}` : `&${code.slice(1)}`;
    const decoded = decodeHTMLStrict(entity);
    // In `see #12; then` the number is no character that can be shown.
    return entityCodes && decoded !== entity && !/[^\P{Cc}\t\n]|\ufffd/u.test(decoded) ? decoded : code;
  });
}

/** Builds a label from text and markup in order, with HTML's rules for white space. */
class LabelWriter {
  private readonly inlines: Inline[] = [];
  private readonly open: { name: string; marks: Marks }[] = [];
  private wantsLine = false;
  private closers: ReadonlySet<string> | undefined;

  constructor(
    private readonly written: Slice,
    private readonly syntax: LabelSyntax,
    private readonly report: Reporter,
  ) {}

  /** Adds text that may hold tags, breaks and icons. */
  write(text: string, marks: Marks): void {
    let from = 0;
    for (const match of text.matchAll(MARKUP)) {
      const [markup, slash, tag, attributes = '', awesomePack, awesomeName, iconName] = match;
      if (tag ? !this.isTag(tag, attributes, slash === '/') : !this.allows(markup)) continue;
      this.addText(decode(text.slice(from, match.index), this.syntax), marks);
      from = match.index + markup.length;
      const icon = iconName ?? (awesomePack && `${awesomePack}:${awesomeName}`);
      if (tag) this.addTag(tag.toLowerCase(), slash === '/', attributes, this.spanOf(markup));
      else if (icon) this.add({ kind: 'icon', name: icon, span: this.spanOf(markup) });
      else if (markup === '\n') this.wantsLine = true;
      else if (markup === '\\n') this.addBreak();
    }
    this.addText(decode(text.slice(from), this.syntax), marks);
  }

  addText(text: string, marks: Marks): void {
    const last = this.inlines.at(-1);
    const followsSpace =
      this.wantsLine || !last || last.kind === 'break' || (last.kind === 'text' && last.text.endsWith(' '));
    const collapsed = text.replace(/[ \t]+/g, ' ');
    const kept = followsSpace ? collapsed.replace(/^ /, '') : collapsed;
    if (kept) this.add({ kind: 'text', text: kept, ...this.open.at(-1)?.marks, ...marks });
  }

  finish(): Label {
    this.trimEnd();
    while (this.inlines.at(-1)?.kind === 'break') this.inlines.pop();
    const isBlank = this.inlines.every(
      (inline) => inline.kind === 'text' && !inline.text.replaceAll(NO_BREAK_SPACE, '').trim(),
    );
    return isBlank ? [] : this.inlines;
  }

  private allows(markup: string): boolean {
    const { backslashBreaks = false, html = false, formattingOnly } = this.syntax;
    if (markup.startsWith('<!--')) return html && !formattingOnly;
    return markup !== '\\n' || backslashBreaks;
  }

  private isClosed(name: string): boolean {
    this.closers ??= new Set(this.written.text.toLowerCase().match(/(?<=<\/)[a-z\d]+(?=\s*>)/g));
    return this.closers.has(name.toLowerCase());
  }

  /** A lone capital in brackets, as in `Box<B>`, is a type parameter unless it is closed later. */
  private isTag(name: string, attributes: string, closing: boolean): boolean {
    const rule = TAGS.get(name.toLowerCase());
    if (!this.syntax.html || !rule || !REAL_ATTRIBUTES.test(attributes)) return false;
    // A label that is one opening tag names that element.
    if (!rule.empty && this.written.text === `<${name}>`) return false;
    if (this.syntax.formattingOnly) return /^br$/i.test(name) || (!rule.block && !rule.empty && this.isClosed(name));
    const needsCloser = /^[A-Z]$/.test(name) || (rule.ambiguous && !attributes.includes('='));
    return closing || !needsCloser || this.isClosed(name);
  }

  private addTag(name: string, closing: boolean, attributes: string, span: Span): void {
    const rule = TAGS.get(name) ?? {};
    if (rule.block) this.wantsLine = true;
    if (name === 'br') this.addBreak();
    else if (name === 'img') this.addImage(span);
    else if (closing) {
      const at = this.open.findLastIndex((entry) => entry.name === name);
      if (at >= 0) this.open.length = at;
      if (name === 'td' || name === 'th') this.addText(' ', {});
    } else if (!rule.empty && this.open.length < MAX_OPEN_TAGS) {
      const marks = { ...this.open.at(-1)?.marks, ...rule.marks, ...attributeMarks(attributes, span, this.report) };
      this.open.push({ name, marks });
      if (name === 'li') this.addText('• ', {});
      const awesome = /\bfa-(?!solid|regular|brands|light|fw|lg|\dx)([a-z\d-]+)/.exec(
        attributeOf(attributes, 'class') ?? '',
      );
      if (awesome) this.add({ kind: 'icon', name: `fa:${awesome[1]}`, span });
    }
  }

  private addImage(span: Span): void {
    const hint = 'In a flowchart, make it a node of its own: id@{ img: "./picture.svg" }.';
    this.report.warn('no-effect', 'An <img> inside a label is drawn as a placeholder.', span, hint);
    this.add({ kind: 'icon', name: 'tabler:photo', span });
  }

  private addBreak(): void {
    this.trimEnd();
    this.wantsLine = false;
    if (this.inlines.length) this.inlines.push({ kind: 'break' });
  }

  private add(inline: Inline): void {
    if (this.wantsLine && this.inlines.at(-1)?.kind !== 'break') this.addBreak();
    this.wantsLine = false;
    this.inlines.push(inline);
  }

  private trimEnd(): void {
    const last = this.inlines.at(-1);
    if (last?.kind !== 'text' || !last.text.endsWith(' ')) return;
    this.inlines.pop();
    if (last.text !== ' ') this.inlines.push({ ...last, text: last.text.slice(0, -1) });
  }

  private spanOf(markup: string): Span {
    const { text, start } = this.written;
    const at = text.length > 2000 ? -1 : text.indexOf(markup);
    return at < 0 ? { start, end: this.written.end } : { start: start + at, end: start + at + markup.length };
  }
}

/** Reads a label as its author wrote it, without its quotes or brackets. */
export function readLabel(written: Slice, report: Reporter, syntax: LabelSyntax = {}): Label {
  const writer = new LabelWriter(written, syntax, report);
  if (!syntax.markdown) {
    writer.write(written.text, {});
    return writer.finish();
  }
  for (const { text, href, ...emphasis } of markdownRuns(written.text)) {
    const target = href && safeLink(href, written, report);
    const marks = target ? { ...emphasis, href: target } : emphasis;
    if (emphasis.code) writer.addText(text, marks);
    else writer.write(text, marks);
  }
  return writer.finish();
}
