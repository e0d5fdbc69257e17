import type { Direction } from '../../model/base.js';
import { present } from '../../model/fields.js';
import type { GraphDiagram, GraphEdge, GraphGroup, GraphNode, NodePicture } from '../../model/graph.js';
import { type Label, plainLabel } from '../../model/label.js';
import type { Style } from '../../model/style.js';
import { isEmbeddableImage } from '../../source/link-target.js';
import { type Connection, descendants, type Field, idOf, lineage } from './board.js';
import { asItRuns, endLabelOf, lineOf } from './connections.js';
import { isMarkdown, labelOf } from './labels.js';
import { decorationOf, iconOf, surfaceOf } from './looks.js';
import { Properties, type Reading } from './properties.js';
import { readSequence } from './sequence.js';
import { outlineOf, shapeOf } from './shapes.js';
import { columnsOf, inRowOrder, membersOf } from './tables.js';

const DIRECTIONS = { down: 'TB', up: 'BT', right: 'LR', left: 'RL' } as const;
const IMAGE_SIZE = 56;
const MAX_SIZE = 4000;
/** Paragraphs and code need longer lines than names do. */
const BLOCK_WRAP_WIDTH = 420;

function directionOf(properties: Properties): Direction | undefined {
  return properties.choice('direction', DIRECTIONS);
}

function pictureOf(properties: Properties, { width, height }: Style): NodePicture | undefined {
  const value = properties.get('icon');
  if (!value)
    properties.reading.notices.report.error('missing-key', 'An image needs an "icon".', properties.get('shape'));
  const source = value && isEmbeddableImage(value.text) ? { image: value.text } : present({ icon: iconOf(properties) });
  if (!Object.keys(source).length) return undefined;
  return { ...source, width: width ?? height ?? IMAGE_SIZE, height: height ?? width ?? IMAGE_SIZE, caption: 'below' };
}

class GraphReader {
  private readonly nodes: GraphNode[] = [];
  private readonly groups: GraphGroup[] = [];
  /** The shapes that are drawn as one node whatever they hold. */
  private readonly sealed = new Set<Field>();
  private readonly rows = new Map<Field, number>();
  private readonly messages = new Set<Connection>();
  private hasBlocks = false;

  constructor(private readonly reading: Reading) {}

  read(board: Properties): GraphDiagram {
    for (const shape of board.field.shapes.values()) this.addShape(shape);
    const connections = [...this.reading.board.connections].filter((connection) => !this.messages.has(connection));
    return present({
      kind: 'graph',
      type: 'd2',
      direction: directionOf(board) ?? 'TB',
      nodes: this.nodes,
      edges: connections.map((connection) => this.edgeOf(connection)),
      groups: this.groups,
      wrapWidth: this.hasBlocks ? BLOCK_WRAP_WIDTH : undefined,
    });
  }

  private addShape(field: Field, parent?: string): void {
    const properties = new Properties(field, this.reading);
    const shape = shapeOf(properties);
    const base = { id: idOf(field), label: labelOf(properties), parent };
    const holdsRows = shape === 'sql_table' || shape === 'class';
    if (!field.shapes.size || holdsRows || shape === 'sequence_diagram') {
      this.nodes.push(present({ ...base, ...this.contentOf(properties) }));
      properties.finish('this shape');
      return;
    }
    if (shape && shape !== 'rectangle')
      this.reading.notices.noEffect('A container is always a rectangle.', properties.get('shape'));
    const look = { icon: iconOf(properties), ...decorationOf(properties, surfaceOf(properties)) };
    this.groups.push(present({ ...base, direction: directionOf(properties), ...look }));
    properties.finish('a container');
    for (const inner of field.shapes.values()) this.addShape(inner, base.id);
  }

  private contentOf(properties: Properties): Partial<GraphNode> {
    const { reading } = this;
    const { field, label } = properties;
    const shape = shapeOf(properties);
    const [width, height] = ['width', 'height'].map((key) => properties.number(key, 0, MAX_SIZE));
    const style = { ...surfaceOf(properties), width, height };
    const picture = shape === 'image' ? pictureOf(properties, style) : undefined;
    if (picture) return { picture, ...decorationOf(properties, style) };
    const icon = shape === 'image' ? undefined : iconOf(properties);
    if (shape === 'sql_table' || shape === 'class') {
      this.sealed.add(field);
      for (const [index, row] of inRowOrder(field, shape === 'class').entries()) this.rows.set(row, index);
      const compartments = (shape === 'class' ? membersOf : columnsOf)(field, reading);
      return { compartments, icon, ...decorationOf(properties, style) };
    }
    if (shape === 'sequence_diagram' && field.shapes.size) {
      this.sealed.add(field);
      return {
        embedded: readSequence(field, this.takeMessages(field), reading),
        icon,
        ...decorationOf(properties, style),
      };
    }
    const isBlock = label?.tag !== undefined;
    this.hasBlocks ||= isBlock;
    const text: Style = { align: isBlock ? 'left' : undefined, monospace: shape === 'code' || style.monospace };
    return {
      shape: outlineOf(properties, isMarkdown(label)),
      icon,
      ...decorationOf(properties, { ...style, ...text }),
    };
  }

  private takeMessages(sequence: Field): Connection[] {
    const isInside = (end: Field): boolean => lineage(end.parent).includes(sequence);
    const touching = new Set(descendants(sequence).flatMap(({ connections }) => [...connections]));
    const messages = [...touching].filter(({ from, to }) => isInside(from) && isInside(to));
    for (const message of messages) this.messages.add(message);
    return messages;
  }

  /** A connection to a row meets that row. One to an actor ends at the node that holds it, and names it there. */
  private endOf(end: Field): { id: string; label?: Label; cell?: number } {
    const holder = lineage(end.parent).findLast((field) => this.sealed.has(field));
    if (!holder) return { id: idOf(end) };
    const cell = this.rows.get(end);
    return { id: idOf(holder), cell, label: cell === undefined ? plainLabel(end.name.text) : undefined };
  }

  private edgeOf(connection: Connection): GraphEdge {
    const properties = new Properties(connection.field, this.reading);
    const [from, to] = [this.endOf(connection.from), this.endOf(connection.to)];
    const edge = present({
      from: from.id,
      to: to.id,
      fromCell: from.cell,
      toCell: to.cell,
      ...lineOf(properties, connection.arrow),
      fromLabel: endLabelOf(properties, 'source-arrowhead') ?? from.label,
      toLabel: endLabelOf(properties, 'target-arrowhead') ?? to.label,
    });
    properties.finish('this connection');
    return asItRuns(edge, connection.arrow);
  }
}

export function readGraph(board: Properties): GraphDiagram {
  return new GraphReader(board.reading).read(board);
}
