import { present } from '../../model/fields.js';
import type { GraphNode } from '../../model/graph.js';
import { stackLabels } from '../../model/label.js';
import { fieldLabels } from '../../model/node-text.js';
import type { Shape } from '../../model/shape.js';
import type { Style } from '../../model/style.js';
import type { Notices } from '../../source/notices.js';
import { type Attributes, numberIn } from './attributes.js';
import { readHtmlTable, type TableContent } from './html-labels.js';
import { alignmentOf, type Labels, type Names } from './labels.js';
import { extrasOf, type StyleWords, styleWords, surfaceOf } from './looks.js';
import type { Ports } from './ports.js';
import { readRecord } from './records.js';
import { shapeIn } from './shapes.js';
import type { DotNode } from './statements.js';

const PIXELS_PER_INCH = 72;

/** What all the nodes of one graph share. */
export interface NodeSetting {
  readonly labels: Labels;
  readonly names: Names;
  /** How the outermost fields of a record run: across the ranks. */
  readonly flow: 'row' | 'column';
  readonly defaultShape: Shape;
  /** Filled in as each node's label is read. */
  readonly ports: Map<DotNode, Ports>;
}

function outlineOf(attributes: Attributes, words: StyleWords, { labels, defaultShape }: NodeSetting): Shape {
  const { notices } = labels;
  const shape = shapeIn(attributes, notices) ?? defaultShape;
  const outlines = numberIn(attributes, 'peripheries', [0, 100], notices) ?? 1;
  if (shape === 'text' && words.has('filled')) return 'rectangle';
  if (outlines === 0 && !words.has('filled')) return 'text';
  if (outlines > 1) {
    if (['circle', 'double-circle', 'ellipse', 'stadium'].includes(shape)) return 'double-circle';
    if (shape === 'rectangle') return 'subroutine';
    if (shape === 'junction') return 'stop';
    notices.noEffect('Only round shapes and boxes show "peripheries".', attributes.get('peripheries'));
  }
  return shape === 'rectangle' && words.has('rounded') ? 'rounded' : shape;
}

function sizeOf(attributes: Attributes, shape: Shape, notices: Notices): Style {
  const [width, height] = ['width', 'height'].map((name) => {
    const inches = numberIn(attributes, name, [0, 25], notices);
    return inches ? inches * PIXELS_PER_INCH : undefined;
  });
  const isRound = ['circle', 'double-circle', 'junction', 'stop'].includes(shape);
  const side = Math.max(width ?? 0, height ?? 0) || undefined;
  return isRound ? { width: side, height: side } : { width, height };
}

function contentOf(
  { name, attributes }: DotNode,
  names: Names,
  { labels, flow }: NodeSetting,
  ports: Ports,
): TableContent {
  const value = attributes.get('label') ?? name;
  const label = (): GraphNode['label'] => labels.label(value, names) ?? [];
  if (value.kind === 'html')
    return readHtmlTable(labels.named(value, names), labels.notices, ports) ?? { label: label() };
  const isRecord = /^m?record$/i.test(attributes.get('shape')?.text ?? '');
  const fields = isRecord ? readRecord(labels.named(value, names), labels.notices, ports) : undefined;
  if (!fields) return { label: label(), style: { align: alignmentOf(value) } };
  const [only] = fields;
  if (only && fields.length === 1 && 'label' in only)
    return { label: only.label, style: { align: alignmentOf(value) } };
  return { label: stackLabels(fieldLabels({ fields })), record: { flow, fields } };
}

export function readNode(node: DotNode, setting: NodeSetting): GraphNode {
  const { attributes } = node;
  const { labels } = setting;
  const { notices } = labels;
  const id = node.name.text;
  const words = styleWords(attributes, notices);
  if (words.has('invis')) return { id, label: [], shape: 'text' };

  const names = { ...setting.names, N: id };
  const shape = outlineOf(attributes, words, setting);
  const isPoint = shape === 'junction' || shape === 'stop';
  const { style, hue } = surfaceOf(attributes, words, notices, isPoint);
  const ports: Ports = new Map();
  const content = isPoint ? { label: [] } : contentOf(node, names, setting, ports);
  if (!content.record && !content.compartments) for (const port of ports.keys()) ports.set(port, undefined);
  setting.ports.set(node, ports);
  const aside = labels.label(attributes.get('xlabel'), names);
  if (aside && content.record) notices.noEffect('The "xlabel" of a record is not drawn.', attributes.get('xlabel'));
  return present({
    id,
    ...content,
    ...(isPoint && aside ? { label: aside, shape: 'interface' } : { shape, detail: aside }),
    hue: isPoint && hue === 'gray' ? undefined : hue,
    style: present({ ...style, ...sizeOf(attributes, shape, notices), ...content.style }),
    ...extrasOf(attributes, names, labels),
  });
}
