import type { Notices } from '../../source/notices.js';
import type { Reporter } from '../../source/reporter.js';
import type { Slice, Span } from '../../source/span.js';
import { type Attributes, isDrawn, merged, type Owner } from './attributes.js';
import { type Id, Tokens } from './tokens.js';

/** The graph itself, or a subgraph. */
export interface Scope {
  readonly name?: Id;
  readonly span: Span;
  readonly parent?: Scope;
  readonly depth: number;
  /** Its own attributes, and the defaults for the nodes and edges that it goes on to make. */
  readonly attributes: Record<Owner, Attributes>;
  /** Its subgraphs' nodes are among them. */
  readonly nodes: Set<DotNode>;
}

export interface DotNode {
  readonly name: Id;
  attributes: Attributes;
}

export interface DotEdge {
  readonly from: DotNode;
  readonly to: DotNode;
  attributes: Attributes;
}

/** A graph with its defaults applied and its subgraph operands expanded. Every list is in source order. */
export interface DotGraph {
  readonly directed: boolean;
  readonly root: Scope;
  readonly subgraphs: readonly Scope[];
  readonly nodes: readonly DotNode[];
  readonly edges: readonly DotEdge[];
}

/** A node as a statement names it. The port is `name`, `name:compass` or `compass`. */
interface End {
  readonly node: DotNode;
  readonly port?: Id;
}

type Operand = Scope | End[];

const NONE: Attributes = new Map();
/** A default is read again for each node and edge. Texts are counted as they are read; any other value must be short. */
const LONGEST_SETTING = 1000;
const TEXT_ATTRIBUTE = /label$|^(?:tooltip|URL|href)$/;
const OWNERS = ['graph', 'node', 'edge'] as const;

function sizeOf(operand: Operand): number {
  return Array.isArray(operand) ? operand.length : operand.nodes.size;
}

function endsOf(operand: Operand): readonly End[] {
  return Array.isArray(operand) ? operand : [...operand.nodes].map((node) => ({ node }));
}

/** As in Graphviz, a port is short for the attribute `tailport` or `headport`. */
function portsOf(tail: End, head: End): Attributes {
  const ports = new Map<string, Id>();
  if (tail.port) ports.set('tailport', tail.port);
  if (head.port) ports.set('headport', head.port);
  return ports;
}

/** A subgraph starts with its parent's attributes, but for the diagram's title and what makes the parent a cluster. */
function inherited({ attributes, parent }: Scope): Record<Owner, Attributes> {
  const kept = [...attributes.graph].filter(([name]) => name !== 'cluster' && (parent || name !== 'label'));
  return { ...attributes, graph: kept.length === attributes.graph.size ? attributes.graph : new Map(kept) };
}

class GraphReader {
  private readonly report: Reporter;
  private readonly nodes = new Map<string, DotNode>();
  private readonly edges: DotEdge[] = [];
  private readonly subgraphs: Scope[] = [];
  private readonly namedSubgraphs = new Map<Scope, Map<string, Scope>>();
  /** The edges that a later statement can name again: all in a strict graph, else those with a `key`. */
  private readonly namedEdges = new Map<DotNode, Map<DotNode, Map<string, DotEdge>>>();
  private edgesWritten = 0;
  private strict = false;
  private directed = false;

  constructor(
    private readonly tokens: Tokens,
    private readonly notices: Notices,
  ) {
    this.report = notices.report;
  }

  read(): DotGraph {
    const { tokens } = this;
    this.strict = Boolean(tokens.eat('strict'));
    const keyword = tokens.eat('digraph') ?? tokens.eat('graph') ?? tokens.expected('"digraph" or "graph"');
    this.directed = keyword.text === 'digraph';
    const attributes = { graph: NONE, node: NONE, edge: NONE };
    const root: Scope = { name: tokens.eatId(), span: keyword, depth: 0, attributes, nodes: new Set() };
    this.readBody(root);
    tokens.eat(';');
    if (['strict', 'graph', 'digraph'].some((word) => tokens.sees(word))) {
      this.notices.noEffect('Only the first graph is drawn.', tokens.next);
    } else if (tokens.next.kind !== 'end') {
      tokens.expected('nothing after the graph');
    }
    const { directed, subgraphs, edges } = this;
    return { directed, root, subgraphs, nodes: [...this.nodes.values()], edges };
  }

  private readBody(scope: Scope): void {
    const { tokens } = this;
    const opener = tokens.eat('{') ?? tokens.expected('"{"');
    while (!tokens.eat('}')) {
      if (tokens.next.kind === 'end') this.report.fail('syntax', 'This { is never closed.', opener);
      if (!tokens.eat(';')) this.readStatement(scope);
    }
  }

  private readStatement(scope: Scope): void {
    const { tokens } = this;
    const owner = OWNERS.find((word) => tokens.eat(word));
    if (owner) {
      if (!tokens.sees('[')) tokens.expected(`"[" after "${owner}"`, 'A keyword is a name only in double quotes.');
      scope.attributes[owner] = merged(scope.attributes[owner], this.readAttributes(owner));
      return;
    }
    const name = tokens.eatId();
    if (name && tokens.sees('=')) {
      scope.attributes.graph = merged(scope.attributes.graph, new Map(this.readValue(name, 'graph')));
      return;
    }
    const first = name ? this.readNodes(name, scope) : this.readOperand(scope, 'a node, an edge or a subgraph');
    if (tokens.sees('->') || tokens.sees('--')) {
      this.readEdges(first, scope);
      return;
    }
    const opener = tokens.next;
    const attributes = this.readAttributes('node');
    if (Array.isArray(first)) for (const { node } of first) node.attributes = merged(node.attributes, attributes);
    else if (attributes.size) this.notices.noEffect('Attributes after a subgraph have no effect.', opener);
  }

  private readAttributes(owner: Owner): Attributes {
    const { tokens } = this;
    const attributes = new Map<string, Id>();
    while (tokens.eat('[')) {
      while (!tokens.eat(']')) {
        const name = tokens.expectId('an attribute or "]"');
        for (const [key, value] of this.readValue(name, owner)) attributes.set(key, value);
        if (!tokens.eat(',')) tokens.eat(';');
      }
    }
    return attributes;
  }

  private readValue(name: Id, owner: Owner): [string, Id][] {
    const { tokens } = this;
    if (!tokens.eat('=')) tokens.expected('"=" and a value', 'A value with spaces or punctuation needs double quotes.');
    const value = tokens.expectId('a value');
    if (!isDrawn(name, owner, this.notices)) return [];
    if (value.text.length <= LONGEST_SETTING || TEXT_ATTRIBUTE.test(name.text)) return [[name.text, value]];
    this.notices.warn('bad-value', `The value of "${name.text}" is too long; it is ignored.`, value);
    return [];
  }

  private readOperand(scope: Scope, what: string): Operand {
    const { tokens } = this;
    if (tokens.sees('subgraph') || tokens.sees('{')) return this.readSubgraph(scope);
    return this.readNodes(tokens.expectId(what), scope);
  }

  private readSubgraph(parent: Scope): Scope {
    const span = this.tokens.next;
    const name = this.tokens.eat('subgraph') && this.tokens.eatId();
    const depth = parent.depth + 1;
    this.report.limit('depth', depth, span);
    const siblings = this.namedSubgraphs.get(parent) ?? new Map<string, Scope>();
    this.namedSubgraphs.set(parent, siblings);
    const known = name && siblings.get(name.text);
    const scope = known ?? { name, span: name ?? span, parent, depth, attributes: inherited(parent), nodes: new Set() };
    if (!known) this.subgraphs.push(scope);
    if (name) siblings.set(name.text, scope);
    if (!known || this.tokens.sees('{')) this.readBody(scope);
    return scope;
  }

  /** One node, or several parted by commas. */
  private readNodes(first: Id, scope: Scope): End[] {
    const nodes = [this.readNode(first, scope)];
    while (this.tokens.eat(',')) nodes.push(this.readNode(this.tokens.expectId('a node after ","'), scope));
    return nodes;
  }

  private readNode(name: Id, scope: Scope): End {
    let port: Id | undefined;
    for (let parts = 0; parts < 2 && this.tokens.eat(':'); parts++) {
      const part = this.tokens.expectId('a port or a compass point');
      port = port ? { ...port, text: `${port.text}:${part.text}`, end: part.end } : part;
    }
    const node = this.nodes.get(name.text) ?? { name, attributes: scope.attributes.node };
    this.nodes.set(name.text, node);
    this.report.limit('nodes', this.nodes.size, name);
    for (let at: Scope | undefined = scope; at && !at.nodes.has(node); at = at.parent) at.nodes.add(node);
    return { node, port };
  }

  private readOperator(): Slice | undefined {
    const operator = this.tokens.eat('->') ?? this.tokens.eat('--');
    if (operator && (operator.text === '->') !== this.directed) {
      const [kind, right, other] = this.directed ? ['digraph', '->', 'graph'] : ['graph', '--', 'digraph'];
      const message = `The edges of a ${kind} are written "${right}", not "${operator.text}".`;
      this.report.error('syntax', message, operator, `Write "${right}", or start with "${other}".`);
    }
    return operator;
  }

  private readEdges(first: Operand, scope: Scope): void {
    const steps: { operator: Slice; operand: Operand }[] = [];
    for (let operator = this.readOperator(); operator; operator = this.readOperator()) {
      steps.push({ operator, operand: this.readOperand(scope, `a node or a subgraph after "${operator.text}"`) });
    }
    const attributes = this.readAttributes('edge');
    let tails = first;
    for (const { operator, operand: heads } of steps) {
      const count = sizeOf(tails) * sizeOf(heads);
      this.edgesWritten += count;
      this.report.limit('edges', this.edgesWritten, operator);
      for (const tail of count ? endsOf(tails) : []) {
        for (const head of endsOf(heads)) this.addEdge(tail, head, scope, attributes);
      }
      tails = heads;
    }
  }

  private addEdge(start: End, end: End, scope: Scope, attributes: Attributes): void {
    const [from, to] = [start.node, end.node];
    const key = this.strict ? '' : attributes.get('key')?.text;
    const find = (tail: DotNode, head: DotNode): DotEdge | undefined =>
      key === undefined ? undefined : this.namedEdges.get(tail)?.get(head)?.get(key);
    const known = find(from, to) ?? (this.directed ? undefined : find(to, from));
    const edge = known ?? { from, to, attributes: scope.attributes.edge };
    const ports = edge.from === from ? portsOf(start, end) : portsOf(end, start);
    edge.attributes = merged(merged(edge.attributes, ports), attributes);
    if (known) return;
    this.edges.push(edge);
    if (key === undefined) return;
    const leaving = this.namedEdges.get(from) ?? new Map<DotNode, Map<string, DotEdge>>();
    this.namedEdges.set(from, leaving.set(to, (leaving.get(to) ?? new Map()).set(key, edge)));
  }
}

export function readGraph(source: Slice, notices: Notices): DotGraph {
  return new GraphReader(new Tokens(source, notices.report), notices).read();
}
