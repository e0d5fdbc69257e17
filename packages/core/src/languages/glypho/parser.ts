import type { Direction } from '../../model/base.js';
import type { GraphDiagram } from '../../model/graph.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import { Scanner } from '../../source/scanner.js';
import type { Slice } from '../../source/span.js';
import { GraphDraft } from '../graph-draft.js';
import { accentStyle } from '../styling/accent.js';
import { addGroups, readGroup, type WrittenGroup } from './groups.js';
import { StyleRules } from './styles.js';
import { eatColor, eatLabel, isStatementOver, readBraces, readId, readShape, skipBlanks } from './tokens.js';
import { OPERATORS } from './vocabulary.js';

const OPERATOR = /<>|--|[>~=]/y;
const FOREIGN_ARROW = /(?:--?|==?|~)>|<(?!>)/y;
const MAX_COORDINATE = 100_000;

export class GlyphoParser {
  private readonly scanner: Scanner;
  private readonly draft: GraphDraft;
  private readonly rules = new StyleRules();
  private readonly groups: WrittenGroup[] = [];
  private readonly declared = new Set<string>();
  private readonly classes = new Map<string, Set<string>>();
  private firstPosition?: Slice;
  private direction: Direction = 'TB';

  constructor(
    source: Slice,
    private readonly report: Reporter,
  ) {
    this.scanner = new Scanner(source, report);
    this.draft = new GraphDraft(report);
  }

  parse(): GraphDiagram {
    const { scanner, draft, report } = this;
    for (skipBlanks(scanner); !scanner.done; skipBlanks(scanner)) {
      report.recover(
        () => this.readStatement(),
        () => scanner.takeLine(),
      );
    }
    addGroups(this.groups, draft);
    for (const node of draft.nodes.values()) {
      const classes = this.classes.get(node.id);
      node.classes = classes && [...classes];
      node.style = this.rules.styleOf(node);
    }
    this.rules.warnUnused(report);
    this.dropStrayPositions();
    return draft.finish({ type: 'glypho', direction: this.direction }, 'a>b');
  }

  /** Groups cannot be kept apart round a few fixed nodes, so where most of their members are free, all are. */
  private dropStrayPositions(): void {
    const nodes = [...this.draft.nodes.values()];
    const freeMembers = nodes.filter(({ position, parent }) => !position && parent !== undefined).length;
    if (!this.firstPosition || this.draft.groups.size < 2 || freeMembers <= nodes.length / 2) return;
    for (const node of nodes) node.position = undefined;
    const message = 'The positions have no effect, because most nodes are in groups and have none.';
    this.report.warn('no-effect', message, this.firstPosition, 'Give at least half of the nodes a position.');
  }

  private readStatement(): void {
    const { scanner } = this;
    if (scanner.eat('>')) this.readDirection();
    else if (scanner.eat('@')) this.groups.push(readGroup(scanner));
    else if (scanner.eat('.')) this.readClass();
    else if (scanner.eat('$')) this.rules.read(scanner);
    else this.readAfterId(readId(scanner, 'a node, an edge, a group or a style'));
    if (!isStatementOver(scanner)) scanner.expected('the end of the line', 'Write one statement on each line.');
  }

  private readDirection(): void {
    this.scanner.skipSpaces();
    this.direction = this.scanner.expect(/(?:LR|TB|RL|BT)\b/y, 'LR, TB, RL or BT').text as Direction;
  }

  private readClass(): void {
    const name = readId(this.scanner, "the class's name").text;
    readBraces(this.scanner, () => {
      const { id } = this.draft.node(readId(this.scanner, 'a member or "}"'));
      this.classes.set(id, (this.classes.get(id) ?? new Set<string>()).add(name));
    });
  }

  private readAfterId(id: Slice): void {
    const { scanner } = this;
    if (scanner.sees('^')) {
      this.report.fail('syntax', 'A size needs a position.', scanner.here, `Write ${id.text}@0,0^120x40.`);
    }
    const operator = this.eatOperator();
    if (operator) this.readEdges(id, operator);
    else if (scanner.eat('@')) this.readPosition(id);
    else this.readNode(id);
  }

  private eatOperator(): Slice | undefined {
    this.scanner.skipSpaces();
    const foreign = this.scanner.eat(FOREIGN_ARROW);
    if (!foreign) return this.scanner.eat(OPERATOR);
    const hint = `The operators are ${[...OPERATORS.keys()].join(' ')}.`;
    return this.report.fail('syntax', `Glypho has no operator ${quoted(foreign.text)}.`, foreign, hint);
  }

  private readNode(id: Slice): void {
    const { scanner } = this;
    const shape = scanner.eat(':') && readShape(scanner);
    if (scanner.sees(OPERATOR)) this.refuseShapeInEdge();
    const label = eatLabel(scanner);
    const color = eatColor(scanner);
    if (this.declared.has(id.text)) this.report.fail('duplicate', `The node ${quoted(id.text)} is defined twice.`, id);
    this.declared.add(id.text);
    const node = this.draft.node(id);
    node.shape = shape;
    node.label = label ?? node.label;
    if (color) node.style = { ...node.style, ...accentStyle(color, 'node') };
  }

  private refuseShapeInEdge(): never {
    const hint = 'Define the node on a line of its own.';
    return this.report.fail('syntax', 'An edge joins plain ids, without shapes.', this.scanner.here, hint);
  }

  private readEdges(first: Slice, firstOperator: Slice): void {
    const { scanner, draft } = this;
    const links: { from: string; to: string; operator: Slice }[] = [];
    let from = draft.node(first).id;
    for (let operator: Slice | undefined = firstOperator; operator; operator = this.eatOperator()) {
      scanner.skipSpaces();
      const to = draft.node(readId(scanner, `a node after ${quoted(operator.text)}`)).id;
      if (scanner.sees(':')) this.refuseShapeInEdge();
      this.report.limit('edges', links.push({ from, to, operator }), operator);
      from = to;
    }
    const start = scanner.offset;
    const label = eatLabel(scanner);
    if (label && links.length > 1) {
      const hint = 'Write each labelled edge on a line of its own.';
      this.report.fail('syntax', 'A chain of edges cannot have a label.', scanner.since(start), hint);
    }
    const color = eatColor(scanner);
    const style = color ? accentStyle(color, 'edge') : undefined;
    for (const { operator, ...ends } of links) {
      draft.connect({ ...ends, ...OPERATORS.get(operator.text), label, style }, operator);
    }
  }

  private readPosition(id: Slice): void {
    const node = this.draft.node(id);
    const [x, y] = this.readPair(',');
    node.position = { x, y };
    this.firstPosition ??= id;
    if (!this.scanner.eat('^')) return;
    const [width, height] = this.readPair('x');
    node.style = { ...node.style, width, height };
  }

  private readPair(separator: string): [number, number] {
    const first = this.readPixels();
    this.scanner.expect(separator, quoted(separator));
    return [first, this.readPixels()];
  }

  private readPixels(): number {
    this.scanner.skipSpaces();
    const written = this.scanner.expect(/-?\d+(?:\.\d+)?/y, 'a number of pixels');
    const refuse = (rule: string): never => this.report.fail('bad-value', `A position or size ${rule}.`, written);
    if (written.text.startsWith('-')) refuse('cannot be negative');
    if (written.text.includes('.')) refuse('must be a whole number');
    if (Number(written.text) > MAX_COORDINATE) refuse(`can be at most ${MAX_COORDINATE}`);
    return Number(written.text);
  }
}
