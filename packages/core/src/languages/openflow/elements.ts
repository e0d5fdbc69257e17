import { defined } from '../../model/fields.js';
import type { GraphEdge, GraphElement, GraphGroup, GraphNode } from '../../model/graph.js';
import type { Label } from '../../model/label.js';
import type { Shape } from '../../model/shape.js';
import type { Style } from '../../model/style.js';
import type { Reporter } from '../../source/reporter.js';
import type { Slice } from '../../source/span.js';
import { readLabel } from '../rich-text/read-label.js';
import { type Accented, readAccent } from '../styling/accent.js';
import { ForeignIcons } from '../styling/foreign-icons.js';
import type { AttributeList } from '../syntax/attribute-list.js';

export const NODE_TYPES: ReadonlyMap<string, Partial<GraphNode>> = new Map([
  ['start', { shape: 'stadium', hue: 'green' }],
  ['end', { shape: 'stadium', hue: 'red' }],
  ['process', {}],
  ['decision', { shape: 'diamond', hue: 'orange' }],
  ['system', { hue: 'purple' }],
  ['note', { shape: 'note', hue: 'yellow' }],
  ['custom', {}],
  ['architecture', {}],
  ['browser', { shape: 'browser', hue: 'blue' }],
  ['mobile', { hue: 'blue', icon: { name: 'tabler:device-mobile' } }],
] as const);

export const GROUP_TYPES: ReadonlyMap<string, Partial<GraphGroup>> = new Map([
  ['section', { hue: 'blue' }],
  ['container', {}],
  ['group', {}],
] as const);

/** The em dash is what word processors make of two hyphens. */
export const ARROWS: ReadonlyMap<string, Partial<GraphEdge>> = new Map([
  ['->', {}],
  ['-->', { curve: 'curved' }],
  ['—>', { curve: 'curved' }],
  ['..>', { line: 'dashed' }],
  ['==>', { line: 'thick' }],
] as const);

const SHAPES: ReadonlyMap<string, Shape> = new Map([
  ['rectangle', 'rectangle'],
  ['rounded', 'rounded'],
  ['capsule', 'stadium'],
  ['diamond', 'diamond'],
  ['hexagon', 'hexagon'],
  ['cylinder', 'cylinder'],
  ['circle', 'circle'],
  ['ellipse', 'ellipse'],
  ['parallelogram', 'lean-right'],
]);

const OUTLINES: ReadonlyMap<string, Style> = new Map([
  ['solid', {}],
  ['dashed', { dash: [6, 4] }],
  ['dotted', { dash: [2, 3] }],
  ['thick', { strokeWidth: 2.5 }],
]);

const LINES: ReadonlyMap<string, Partial<GraphEdge>> = new Map([
  ['solid', { line: 'solid' }],
  ['dashed', { line: 'dashed' }],
  ['dotted', { line: 'dotted' }],
  ['thick', { line: 'thick' }],
  ['curved', { curve: 'curved' }],
] as const);

/** Turns attributes into the fields of nodes, groups and edges. */
export class ElementReader {
  private readonly icons: ForeignIcons;

  constructor(private readonly report: Reporter) {
    this.icons = new ForeignIcons(report);
  }

  label(written: Slice | undefined): Label | undefined {
    return written && readLabel(written, this.report, { markdown: true, backslashBreaks: true });
  }

  node(attributes: AttributeList): Partial<GraphNode> {
    const fields = { ...this.box(attributes, 'node'), shape: attributes.choice('shape', SHAPES) };
    attributes.warnUnused('a node');
    return defined(fields);
  }

  group(attributes: AttributeList): Partial<GraphGroup> {
    const fields = this.box(attributes, 'group');
    attributes.warnUnused('a group');
    return defined(fields);
  }

  edge(attributes: AttributeList): Partial<GraphEdge> {
    const fields = {
      label: this.label(attributes.get('label')),
      ...attributes.choice('style', LINES),
      ...readAccent(attributes.get('color'), 'edge', this.report),
    };
    attributes.warnUnused('an edge');
    return defined(fields);
  }

  private box(attributes: AttributeList, target: Accented): GraphElement & Partial<Pick<GraphNode, 'label' | 'icon'>> {
    const accent = readAccent(attributes.get('color'), target, this.report);
    const style = { ...accent.style, ...attributes.choice('style', OUTLINES) };
    const vendors = ['archIconShapeId', 'archResourceType', 'archProvider', 'archIconPackId'];
    const service = vendors.map((key) => attributes.get(key)).find(Boolean);
    return {
      label: this.label(attributes.get('label')),
      detail: this.label(attributes.get('subLabel')),
      icon: this.icons.named(attributes.get('icon')) ?? (service && this.icons.service(service)),
      hue: accent.hue,
      style: Object.keys(style).length ? style : undefined,
    };
  }
}
