import type { Curve } from '../../model/base.js';
import { present } from '../../model/fields.js';
import type { GraphDiagram, GraphEdge, GraphGroup, GraphNode, GraphSide } from '../../model/graph.js';
import { plainLabel } from '../../model/label.js';
import type { Building, Directory, Entry } from './directory.js';
import type { Element, Note, Relation, Sheet } from './elements.js';
import { oneOf } from './literals.js';
import { connectionOf, lookOf } from './looks.js';
import { SHAPES } from './schema.js';

const SIDES: readonly GraphSide[] = ['bottom', 'top', 'left', 'right'];
const CURVES: ReadonlyMap<string | undefined, Curve> = new Map([
  ['straight', 'straight'],
  ['curved', 'curved'],
  ['orthogonal', 'rounded'],
]);
/** The roundest corners that stay clear of a container's title and contents. */
const OVAL_RADIUS = 28;

class GraphBuilder {
  readonly nodes: GraphNode[] = [];
  readonly groups: GraphGroup[] = [];
  readonly edges: GraphEdge[] = [];
  private notes = 0;

  constructor(
    private readonly directory: Directory,
    private readonly building: Building,
  ) {}

  addAll(elements: readonly Element[], scope?: Entry): void {
    for (const element of elements) {
      if (element.kind === 'component') this.addComponent(this.directory.entries.get(element));
      else if (element.kind === 'relation') this.addRelation(element, scope);
      else if (element.kind === 'note') this.addNote(element, scope);
      else {
        const what = element.kind === 'fragment' ? 'Fragments' : 'Activations';
        const message = `${what} are only supported in sequence diagrams.`;
        this.building.notices.report.error('wrong-diagram', message, element.keyword);
      }
    }
  }

  private addComponent(entry: Entry | undefined): void {
    if (!entry) return;
    const { name, label, type, body, embedded } = entry.component;
    const shape = SHAPES.get(type.base)?.shape;
    let { attributes } = type;
    const holds = entry.children.size > 0 || body.some((part) => part.kind === 'note' && !part.attributes.on?.length);
    if (shape === 'ellipse' && (holds || embedded)) {
      this.building.notices.noEffect('An Oval with content is drawn as a box with round corners.', name);
      attributes = { ...attributes, rounded: OVAL_RADIUS };
    }
    const common = { id: entry.id, label: plainLabel(label), parent: entry.parent?.id, ...lookOf(attributes) };
    if (holds) this.groups.push(present({ ...common, component: shape === 'component' || undefined }));
    else this.nodes.push(present({ ...common, shape, embedded: this.building.embeddedIn(entry) }));
    this.addAll(body, entry);
  }

  private addRelation(relation: Relation, scope: Entry | undefined): void {
    const connection = connectionOf(relation, scope, this.directory, this.building);
    if (!connection) return;
    const { label } = connection;
    const curve = CURVES.get(relation.attributes.style?.text);
    const backward = relation.arrow.text === '<-' || undefined;
    this.edges.push(present({ ...connection, label: label.length ? label : undefined, curve, backward }));
  }

  private sideOf({ attributes: { align } }: Note): GraphSide {
    const side = SIDES.find((name) => name === align?.text);
    if (align && !side) {
      const message = `In a component diagram, "align" must be ${oneOf(SIDES)}.`;
      this.building.notices.report.error('bad-value', message, align);
    }
    return side ?? 'bottom';
  }

  private addNote(note: Note, scope: Entry | undefined): void {
    const { keyword, text, attributes } = note;
    this.building.count('nodes', keyword);
    // No name has a hyphen, so this id is free.
    const id = this.directory.idOf(`note-${++this.notes}`);
    const side = this.sideOf(note);
    const targets = [...new Set(attributes.on?.flatMap((path) => this.directory.find(path, scope, 'a note') ?? []))];
    const [first] = targets;
    const areSiblings = targets.every(({ parent }) => parent === first?.parent);
    const sharedParent = areSiblings ? first?.parent : undefined;
    const holder = first ? sharedParent : scope;
    this.nodes.push(
      present<GraphNode>({
        id,
        label: plainLabel(text),
        shape: 'note',
        parent: holder?.id,
        beside: first && targets.length === 1 ? { id: first.id, side, upright: true } : undefined,
        margin: first || scope ? undefined : side,
        ...lookOf(attributes),
      }),
    );
    for (const target of targets) {
      this.building.count('edges', keyword);
      const [from, to] = side === 'top' || side === 'left' ? [id, target.id] : [target.id, id];
      this.edges.push({ from, to, line: 'dotted', fromHead: 'none', toHead: 'none' });
    }
  }
}

export function buildGraph(
  { attributes, body, keyword }: Sheet,
  directory: Directory,
  building: Building,
): GraphDiagram {
  if (attributes.lifeline) building.notices.noEffect('"lifeline" has no effect in a component diagram.', keyword);
  const builder = new GraphBuilder(directory, building);
  builder.addAll(body);
  const { nodes, groups, edges } = builder;
  const direction = attributes.layout_engine?.text === 'sugiyama' ? 'TB' : 'LR';
  return { kind: 'graph', type: 'component', direction, nodes, groups, edges };
}
