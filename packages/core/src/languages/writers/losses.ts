import type { GraphDiagram, GraphEdge, GraphGroup, GraphNode } from '../../model/graph.js';
import { quoted, type Reporter } from '../../source/reporter.js';

/** The fields that a writer deals with. Any other that a graph uses is reported, also one that is added later. */
export interface Capacity {
  readonly diagram: readonly (keyof GraphDiagram)[];
  readonly node: readonly (keyof GraphNode)[];
  readonly group: readonly (keyof GraphGroup)[];
  readonly edge: readonly (keyof GraphEdge)[];
}

const ALWAYS_HELD: readonly string[] = ['kind', 'type', 'nodes', 'edges', 'groups', 'from', 'to', 'label', 'themeSpan'];
const NAMED_IN_WARNING = 3;

const NOUNS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    accessibleDescription: 'an accessible description',
    accessibleTitle: 'an accessible title',
    appearance: 'the theme and its settings',
    backing: 'a colour behind a label',
    backward: 'edges that are ranked against their direction',
    beside: 'the side at which a note stands',
    classes: 'class names',
    component: "a group's component sign",
    curve: 'this kind of curve',
    data: 'data that is not drawn',
    direction: 'the direction of a group',
    embedded: 'a diagram inside a node',
    fromCell: 'the cell that an edge meets',
    hue: 'colours that follow the theme',
    icon: 'icons',
    legend: 'a legend',
    link: 'links',
    margin: 'notes in the margin',
    picture: 'icons and images as nodes',
    position: 'fixed positions',
    subtitle: 'a subtitle',
    toCell: 'the cell that an edge meets',
    tooltip: 'tooltips',
    unranked: 'edges that do not rank',
    variant: 'this kind of group',
    wrapWidth: 'the width at which labels wrap',
  }),
);

function isUsed(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return value !== undefined && value !== false;
  return Object.values(value).some(isUsed);
}

export function edgeName({ from, to }: GraphEdge): string {
  return `${from} -> ${to}`;
}

/** Gathers what a conversion changes or leaves out, for one warning of each sort. */
export class Losses {
  private readonly places = new Map<string, Set<string>>();

  constructor(private readonly target: string) {}

  /** `what` follows "cannot hold"; `outcome` says what becomes of it. */
  note(what: string, place?: string, outcome = 'left out'): void {
    const key = `${what}: ${outcome}`;
    const places = this.places.get(key) ?? new Set();
    this.places.set(key, place === undefined ? places : places.add(place));
  }

  /** Notes each field of `holder` that is in use and not among `held`. */
  noteFields(
    holder: object,
    held: readonly string[],
    place?: string,
    nounOf = (key: string): string => NOUNS.get(key) ?? `"${key}"`,
  ): void {
    for (const [key, value] of Object.entries(holder)) {
      if (isUsed(value) && !held.includes(key) && !ALWAYS_HELD.includes(key)) this.note(nounOf(key), place);
    }
  }

  noteBeyond(capacity: Capacity, graph: GraphDiagram): void {
    this.noteFields(graph, capacity.diagram);
    for (const node of graph.nodes) this.noteFields(node, capacity.node, node.id);
    for (const group of graph.groups) this.noteFields(group, capacity.group, group.id);
    for (const edge of graph.edges) this.noteFields(edge, capacity.edge, edgeName(edge));
  }

  warn(report: Reporter): void {
    for (const [loss, places] of this.places) {
      const named = [...places].slice(0, NAMED_IN_WARNING).map(quoted).join(', ');
      const more = places.size > NAMED_IN_WARNING ? ` and ${places.size - NAMED_IN_WARNING} more` : '';
      report.warn('lossy', `The ${this.target} output cannot hold ${loss}${named ? ` (${named}${more})` : ''}.`);
    }
  }
}
