import type { GridDiagram, GridEdge, GridFigure, GridGroup, GridNode, GridPlace } from '../../../model/grid.js';
import { type Label, plainLabel } from '../../../model/label.js';
import type { Style } from '../../../model/style.js';
import { quoted } from '../../../source/reporter.js';
import { Scanner } from '../../../source/scanner.js';
import { type Slice, type Span, splitSlice } from '../../../source/span.js';
import { readStyle } from '../../styling/css.js';
import type { MermaidFamily } from '../family.js';
import { mermaidLabel } from '../label.js';
import { eatLink } from '../links.js';
import { type MermaidReader, withoutComment } from '../reader.js';
import { StyleBook, takeNames } from '../styles.js';
import { type Container, type Entry, flow } from './cells.js';
import { eatSpan, takeBlock, type WrittenBlock } from './written-block.js';

interface Member {
  readonly entry: Entry;
  readonly parent?: string;
  label: Label;
  figure: GridFigure;
  /** Set on a group. */
  contents?: Container;
}

const STYLE_KEYWORD = /(?:classDef|class|style|linkStyle|click)[^\S\n]+(?![-=<~]{2}|\n|$)/y;
const RECTANGLE: GridFigure = { kind: 'shape', shape: 'rectangle' };

class BlockParser {
  private readonly scanner: Scanner;
  private readonly styles: StyleBook;
  private readonly members = new Map<string, Member>();
  private readonly edges: GridEdge[] = [];
  private readonly linkStyles = new Map<string, Style>();
  private readonly whole: Container = { entries: [] };
  private readonly open: { readonly id: string; readonly contents: Container; readonly at: Span }[] = [];
  /** Cells so far, empty ones too. */
  private cells = 0;

  constructor(private readonly reader: MermaidReader) {
    this.scanner = reader.scanner;
    this.styles = new StyleBook(reader.report);
  }

  private get container(): Container {
    return this.open.at(-1)?.contents ?? this.whole;
  }

  parse(): GridDiagram {
    const { scanner, reader } = this;
    for (scanner.eat(/[\s;]+/y); !scanner.done; scanner.eat(/[\s;]+/y)) {
      reader.report.recover(
        () => this.readStatement(),
        () => scanner.takeLine(),
      );
    }
    for (const { at } of this.open) reader.report.error('syntax', 'This block is never closed with "end".', at);
    this.styles.warnUnknown(new Set(this.members.keys()));
    return this.build();
  }

  private readStatement(): void {
    const { scanner, reader } = this;
    // Mermaid has no title statement here: a bare `title` is a block.
    if (reader.eatHeading({ title: scanner.sees(/title[^\S\n]+"/y) })) return;
    if (scanner.sees('%%')) scanner.takeLine();
    else if (scanner.sees(STYLE_KEYWORD)) this.readStyling();
    else if (scanner.eat(/columns[^\S\n]+/y)) this.readColumns();
    else if (scanner.sees(/space(?=:\d|[\s;]|$)/y)) this.readSpace();
    else if (scanner.sees(/block(?:-beta)?(?=[:\s;]|$)/y)) this.openGroup();
    else if (scanner.sees(/end(?=[\s;]|$)/y)) this.closeGroup();
    else this.readChain();
  }

  private readStyling(): void {
    const keyword = this.scanner.expect(STYLE_KEYWORD, 'a keyword').text.trim();
    const rest = withoutComment(this.scanner.takeLine());
    if (keyword === 'classDef') this.styles.readClassDef(rest);
    else if (keyword === 'class') this.styles.readClass(splitSlice(rest, ';')[0] ?? rest);
    else if (keyword === 'style') this.styles.readStyle(rest);
    else if (keyword === 'click') this.styles.readClick(rest);
    else this.readLinkStyle(rest);
  }

  /** `linkStyle 0,2 stroke:red` or `linkStyle default …` */
  private readLinkStyle(rest: Slice): void {
    const { report } = this.reader;
    const scanner = new Scanner(rest, report);
    const numbers = takeNames(scanner, 'the number of a link');
    const style = readStyle(scanner.takeRest(), report);
    for (const number of numbers) {
      if (number.text !== 'default' && !this.edges[Number(number.text)]) {
        report.warn(
          'unknown-id',
          `No link before this has the number ${quoted(number.text)}.`,
          number,
          'Links count from 0.',
        );
      }
      this.linkStyles.set(number.text, { ...this.linkStyles.get(number.text), ...style });
    }
  }

  private readColumns(): void {
    const count = Number(this.scanner.expect(/\d+|auto/y, 'a number of columns, or "auto"').text);
    this.container.columns = count > 0 ? count : undefined;
  }

  private readSpace(): void {
    const at = this.scanner.expect('space', '"space"');
    this.addEntry({ at, span: eatSpan(this.scanner) ?? 1 });
  }

  private openGroup(): void {
    const { scanner, reader } = this;
    const at = scanner.expect(/block(?:-beta)?/y, '"block"');
    reader.report.limit('depth', this.open.length + 1, at);
    const span = scanner.sees(/:\d+(?:\s|$)/y) ? eatSpan(scanner) : undefined;
    const isNamed = span === undefined && scanner.eat(/:[^\S\n]*/y) && !scanner.atLineEnd;
    // An author's id cannot hold a space, so this one is free.
    const unnamed = { id: { ...at, text: `block ${this.members.size + 1}` }, span, classes: [] };
    const written: WrittenBlock = isNamed ? takeBlock(scanner) : unnamed;
    const id = written.id.text;
    const isOpen = this.open.some((group) => group.id === id);
    const member = this.mention(isOpen || this.members.get(id)?.contents ? { ...written, id: unnamed.id } : written);
    if (!written.text) member.label = [];
    member.contents = { entries: [] };
    this.open.push({ id: member.entry.id ?? id, contents: member.contents, at });
  }

  private closeGroup(): void {
    const at = this.scanner.expect('end', '"end"');
    if (!this.open.pop()) this.reader.report.fail('syntax', 'This "end" closes no block.', at);
  }

  /** `a --> b -- "text" --> c` */
  private readChain(): void {
    const { scanner, reader } = this;
    let from = takeBlock(scanner);
    this.mention(from);
    for (scanner.skipSpaces(); !scanner.atLineEnd; scanner.skipSpaces()) {
      const link = eatLink(scanner);
      if (!link) return;
      scanner.skipWhitespace();
      const to = takeBlock(scanner);
      this.mention(to);
      reader.report.limit('edges', this.edges.length + 1, to.id);
      const { line, fromHead, toHead, text } = link;
      const label = text ? { label: mermaidLabel(text, reader.report) } : {};
      this.edges.push({ from: { id: from.id.text }, to: { id: to.id.text }, line, fromHead, toHead, ...label });
      from = to;
    }
  }

  /** The first mention of an id takes a cell; later ones only add to what is known of it. */
  private mention({ id, text, figure, span, classes }: WrittenBlock): Member {
    let member = this.members.get(id.text);
    if (!member) {
      const entry = { id: id.text, at: id, span: span ?? 1 };
      member = { entry, parent: this.open.at(-1)?.id, label: plainLabel(id.text), figure: RECTANGLE };
      this.members.set(id.text, member);
      this.addEntry(entry);
    } else if (span) {
      this.countCells(span - member.entry.span, id);
      member.entry.span = span;
    }
    if (text) member.label = mermaidLabel(text, this.reader.report);
    if (figure) member.figure = figure;
    for (const name of classes) this.styles.addClass(id, name);
    return member;
  }

  private addEntry(entry: Entry): void {
    this.countCells(entry.span, entry.at);
    this.container.entries.push(entry);
  }

  private countCells(added: number, at: Span): void {
    this.cells += added;
    this.reader.report.limit('nodes', this.cells, at);
  }

  private build(): GridDiagram {
    const { report, config } = this.reader;
    const places = new Map<string, GridPlace>();
    const extent = flow(this.whole, places, report);
    const nodes: GridNode[] = [];
    const groups: GridGroup[] = [];
    // A group is mentioned before its members, so their places are known by the time they come.
    for (const [id, { label, figure, parent, contents }] of this.members) {
      const member = { id, label, parent, place: places.get(id), ...this.styles.decorationOf(id, !contents) };
      if (contents) groups.push({ ...member, extent: flow(contents, places, report) });
      else nodes.push({ ...member, figure });
    }
    const edges = this.edges.map((edge, index) => {
      const style = { ...this.linkStyles.get('default'), ...this.linkStyles.get(String(index)) };
      return Object.keys(style).length ? { ...edge, style } : edge;
    });
    const padding = config.number('block.padding', 0, 200);
    return { kind: 'grid', type: 'block', cells: 'nested', extent, nodes, groups, edges, padding };
  }
}

export const block: MermaidFamily = { keywords: ['block'], parse: (reader) => new BlockParser(reader).parse() };
