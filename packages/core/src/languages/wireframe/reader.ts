import type { Widget, WireContainer } from '../../model/wireframe.js';
import type { Line } from '../../source/lines.js';
import type { Reporter } from '../../source/reporter.js';
import { type Slice, subSlice } from '../../source/span.js';
import { Blocks, END, OPENER } from './blocks.js';
import { readControls } from './controls.js';
import { readHint } from './hints.js';
import { readPipes } from './pipes.js';

const ITEM = /^(?:[-*+]|(\d{1,9})[.)])\s+/;
const HEADING = /^(#{1,6})\s+/;
const DIVIDER = /^(?:\*{3,}|-{3,}|_{3,}|\* \* \*|- - -)$/;
const CODE_FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
const PROSE = /^[\p{L}`"“]/u;
/** A line of prose this long was wrapped by its author, and the next one continues it. */
const WRAPPED_LENGTH = 60;

function sizeOf(widget: Widget): number {
  const sum = (widgets: readonly Widget[]): number => widgets.reduce((count, child) => count + sizeOf(child), 0);
  if (widget.kind === 'container') return sum(widget.children);
  if (widget.kind === 'table') return sum(widget.rows.flat());
  return widget.kind === 'tabs' ? widget.tabs.length : 1;
}

function asHeading(widget: Widget, level: number): Widget {
  if (widget.kind === 'container')
    return { ...widget, children: widget.children.map((child) => asHeading(child, level)) };
  return widget.kind === 'text' ? { ...widget, level } : widget;
}

/** Reads the lines of a wireframe into the screen that they describe. */
export class ScreenReader {
  private readonly blocks: Blocks;
  private at = 0;
  private count = 0;

  constructor(
    private readonly source: Slice,
    private readonly lines: readonly Line[],
    private readonly report: Reporter,
  ) {
    const openers = lines.filter(({ text }) => OPENER.test(text.replace(ITEM, '')));
    this.blocks = new Blocks(lines.filter(({ text }) => END.test(text)).length < openers.length, report);
  }

  read(): WireContainer {
    for (let line = this.lines[this.at++]; line; line = this.lines[this.at++]) {
      const item = DIVIDER.test(line.text) ? null : ITEM.exec(line.text);
      this.blocks.reach(line, item !== null);
      if (item) this.blocks.openItem(item[1], line);
      this.statement(subSlice(line, item?.[0].length ?? 0), line);
    }
    return this.blocks.finish();
  }

  private statement(written: Slice, line: Line): void {
    const { text } = written;
    const heading = HEADING.exec(text);
    const fence = CODE_FENCE.exec(text);
    if (END.test(text)) this.blocks.end(line);
    else if (OPENER.test(text)) {
      this.tally(1, line);
      this.blocks.openBlock(written, line);
    } else if (text.startsWith('>')) {
      this.tally(1, line);
      this.blocks.add(readHint(written, this.report));
    } else if (DIVIDER.test(text)) this.add({ kind: 'divider' }, line);
    else if (fence) this.add(this.code(fence[0], line), line);
    else if (heading)
      this.add(
        asHeading(readControls(subSlice(written, heading[0].length), this.report), heading[0].trim().length),
        line,
      );
    else if (text.startsWith('|')) for (const widget of this.pipes(written)) this.add(widget, line);
    else this.add(this.paragraph(written), line);
  }

  private add(widget: Widget, line: Line): void {
    this.tally(sizeOf(widget), line);
    this.blocks.add(widget);
  }

  private tally(more: number, line: Line): void {
    this.count += more;
    this.report.limit('nodes', this.count, line);
  }

  /** The next line, unless a blank one comes first. */
  private adjoining(previous: Slice): Line | undefined {
    const next = this.lines[this.at];
    return next && !/\n.*\n/.test(this.between(previous.end, next.start)) ? next : undefined;
  }

  private between(start: number, end: number): string {
    return this.source.text.slice(start - this.source.start, end - this.source.start);
  }

  private code(fence: string, opening: Line): Widget {
    let closing = this.lines[this.at++];
    while (closing && !closing.text.startsWith(fence)) closing = this.lines[this.at++];
    if (!closing) this.report.warn('unclosed-block', 'This code is never closed, so it runs to the end.', opening);
    const rows = this.between(opening.end, closing?.start ?? this.source.end)
      .trimEnd()
      .split('\n')
      .slice(1);
    this.tally(rows.length, opening);
    const unindented = rows.map((row) =>
      row.replaceAll('\t', '    ').replace(/^ +/, (margin) => margin.slice(opening.indent)),
    );
    return { kind: 'code', text: unindented.join('\n') };
  }

  private pipes(first: Slice): Widget[] {
    const rows = [first];
    for (
      let next = this.adjoining(first);
      next?.text.startsWith('|') && !OPENER.test(next.text);
      next = this.adjoining(next)
    ) {
      rows.push(next);
      this.at++;
      this.report.limit('nodes', rows.length, next);
    }
    return readPipes(rows, this.report);
  }

  private paragraph(first: Slice): Widget {
    const widget = readControls(first, this.report);
    if (widget.kind !== 'text') return widget;
    const label = [...widget.label];
    for (let last = first; last.text.length >= WRAPPED_LENGTH; this.at++) {
      const next = this.adjoining(last);
      const more =
        next && PROSE.test(next.text) && !CODE_FENCE.test(next.text) ? readControls(next, this.report) : undefined;
      if (!next || more?.kind !== 'text') break;
      label.push({ kind: 'text', text: ' ' });
      for (const inline of more.label) label.push(inline);
      last = next;
    }
    return { kind: 'text', label };
  }
}
