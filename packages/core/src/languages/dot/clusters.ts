import { present } from '../../model/fields.js';
import type { GraphGroup } from '../../model/graph.js';
import { quoted } from '../../source/reporter.js';
import { didYouMean } from '../../source/suggest.js';
import { isTrue, numberIn, valueIn } from './attributes.js';
import type { Labels } from './labels.js';
import { extrasOf, styleWords, surfaceOf } from './looks.js';
import type { DotEdge, DotGraph, DotNode, Scope } from './statements.js';

function isCluster({ name, attributes, parent }: Scope): boolean {
  return parent !== undefined && (/^cluster/i.test(name?.text ?? '') || isTrue(attributes.graph, 'cluster'));
}

function clusterAround({ parent }: Scope): Scope | undefined {
  return parent && (isCluster(parent) ? parent : clusterAround(parent));
}

/** The groups of a graph, and the one that holds each node. */
export class Clusters {
  readonly groups: GraphGroup[] = [];
  private readonly parents = new Map<DotNode, string>();
  private readonly members = new Map<string, ReadonlySet<DotNode>>();
  private readonly idsByName = new Map<string, string>();
  private readonly taken: Set<string>;

  constructor(
    private readonly graph: DotGraph,
    private readonly labels: Labels,
  ) {
    const { notices } = labels;
    this.taken = new Set(graph.nodes.map(({ name }) => name.text));
    const ids = new Map<Scope | undefined, string>();
    for (const scope of graph.subgraphs.filter(isCluster)) {
      const parent = ids.get(clusterAround(scope));
      const free = [...scope.nodes].filter((node) => this.parents.get(node) === parent);
      if (free.length < scope.nodes.size) {
        notices.noEffect('A node that is named in two clusters stays in the first.', scope.span);
      }
      if (!scope.nodes.size) notices.noEffect('A cluster without nodes is not drawn.', scope.span);
      if (!free.length) continue;
      const id = this.add(scope.name?.text ?? 'cluster', { ...this.lookOf(scope), parent }, free);
      ids.set(scope, id);
      if (scope.name) this.idsByName.set(scope.name.text, id);
    }
  }

  parentOf(node: DotNode): string | undefined {
    return this.parents.get(node);
  }

  /** Adds a group round `nodes`, and gives its id: `name`, unless a node or another group has that. */
  add(name: string, group: Omit<GraphGroup, 'id'>, nodes: readonly DotNode[]): string {
    this.labels.notices.report.limit('nodes', this.groups.length + 1);
    let id = name;
    for (let number = this.groups.length + 1; this.taken.has(id); number++) id = `${name} ${number}`;
    this.taken.add(id);
    this.groups.push(present({ id, ...group }));
    this.members.set(id, new Set(nodes));
    for (const node of nodes) this.parents.set(node, id);
    return id;
  }

  /** The cluster at whose frame `ltail` or `lhead` ends an edge. */
  endOf({ from, to, attributes }: DotEdge, name: 'ltail' | 'lhead'): string | undefined {
    const { notices } = this.labels;
    const value = valueIn(attributes, name);
    if (!value) return undefined;
    const [own, other] = name === 'ltail' ? [from, to] : [to, from];
    const id = this.idsByName.get(value.text);
    const members = id === undefined ? undefined : this.members.get(id);
    if (!isTrue(this.graph.root.attributes.graph, 'compound')) {
      notices.noEffect(`"${name}" has no effect without "compound=true".`, value);
    } else if (!members) {
      const hint = (): string | undefined => didYouMean(value.text, this.idsByName.keys());
      notices.warn('unknown-id', `There is no cluster ${quoted(value.text)}.`, value, hint);
    } else if (!members.has(own) || members.has(other)) {
      notices.noEffect(
        `"${name}" has no effect unless its cluster holds that end of the edge and not the other.`,
        value,
      );
    } else return id;
    return undefined;
  }

  private lookOf({ name, attributes: { graph: own } }: Scope): Omit<GraphGroup, 'id'> {
    const { labels } = this;
    const { notices } = labels;
    const words = styleWords(own, notices);
    if (words.has('invis')) return { label: [], variant: 'invisible' };
    const names = { G: name?.text ?? '' };
    const pageColor = this.graph.root.attributes.graph.get('bgcolor');
    const attributes = new Map([...own].filter(([, value]) => value !== pageColor));
    const label = labels.label(attributes.get('label'), names) ?? [];
    const { style, hue } = surfaceOf(attributes, words, notices);
    const isFrameless = numberIn(attributes, 'peripheries', [0, 1], notices) === 0;
    return {
      label,
      hue,
      style: isFrameless ? { ...style, strokeWidth: 0 } : style,
      ...extrasOf(attributes, names, labels),
    };
  }
}
