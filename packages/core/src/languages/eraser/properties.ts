import type { Appearance, Direction } from '../../model/base.js';
import { defined } from '../../model/fields.js';
import type { GraphEdge, GraphLegendEntry, GraphNode } from '../../model/graph.js';
import type { Label } from '../../model/label.js';
import type { Shape } from '../../model/shape.js';
import type { Style } from '../../model/style.js';
import { parseColor } from '../../source/color-syntax.js';
import { safeLink } from '../../source/link-target.js';
import type { Reporter } from '../../source/reporter.js';
import type { Slice } from '../../source/span.js';
import { readLabel } from '../rich-text/read-label.js';
import { readAccent } from '../styling/accent.js';
import { ForeignIcons } from '../styling/foreign-icons.js';
import { AttributeList, readChoice } from '../syntax/attribute-list.js';

const SHAPES: ReadonlyMap<string, Shape> = new Map([
  ['rectangle', 'rectangle'],
  ['cylinder', 'cylinder'],
  ['diamond', 'diamond'],
  ['document', 'document'],
  ['ellipse', 'ellipse'],
  ['circle', 'circle'],
  ['hexagon', 'hexagon'],
  ['oval', 'stadium'],
  ['parallelogram', 'lean-right'],
  ['star', 'star'],
  ['trapezoid', 'trapezoid'],
  ['triangle', 'triangle'],
]);

export const DIRECTIONS: ReadonlyMap<string, Direction> = new Map([
  ['down', 'TB'],
  ['up', 'BT'],
  ['right', 'LR'],
  ['left', 'RL'],
]);

/** `backward` marks those whose arrow points at the name on the left. */
export const CONNECTORS: ReadonlyMap<string, Partial<GraphEdge>> = new Map([
  ['>', {}],
  ['->', {}],
  ['<', { backward: true }],
  ['<-', { backward: true }],
  ['<>', { fromHead: 'arrow' }],
  ['<->', { fromHead: 'arrow' }],
  ['-', { toHead: 'none' }],
  ['--', { line: 'dashed', toHead: 'none' }],
  ['-->', { line: 'dashed' }],
  ['<--', { line: 'dashed', backward: true }],
  ['<-->', { line: 'dashed', fromHead: 'arrow' }],
] as const);

type ColorMode = 'pastel' | 'bold' | 'outline';
const COLOR_MODES = new Map((['pastel', 'bold', 'outline'] as const).map((mode) => [mode as string, mode]));
const TYPEFACES: ReadonlyMap<string, Style> = new Map([
  ['clean', {}],
  ['mono', { monospace: true }],
]);
const SHADOWS: ReadonlyMap<string, Appearance['shadowStyle']> = new Map([
  ['plain', 'none'],
  ['shadow', 'soft'],
]);
const NO_FILL = '#00000000';

/** Turns properties into the fields of nodes, groups and edges, over the diagram's own settings. */
export class PropertyReader {
  appearance?: Appearance;
  private colorMode?: ColorMode;
  private typeface?: Style;
  private readonly icons: ForeignIcons;

  constructor(private readonly report: Reporter) {
    this.icons = new ForeignIcons(report);
  }

  /** Takes a `colorMode`, `styleMode` or `typeface` line. */
  set({ text: key }: Slice, value: Slice): void {
    if (key === 'colorMode') this.colorMode = readChoice(value, key, COLOR_MODES, this.report);
    if (key === 'typeface') this.typeface = readChoice(value, key, TYPEFACES, this.report);
    const shadowStyle = key === 'styleMode' && readChoice(value, key, SHADOWS, this.report);
    if (shadowStyle) this.appearance = { shadowStyle };
  }

  label(written: Slice | undefined): Label | undefined {
    return written && readLabel(written, this.report, { backslashBreaks: true });
  }

  /** What the diagram's settings give a node that has no properties. */
  plainBox(): Partial<GraphNode> {
    return this.box(new AttributeList(this.report), 'node');
  }

  box(properties: AttributeList, target: 'node' | 'group'): Partial<GraphNode> {
    const color = properties.get('color');
    const accent = readAccent(color, target, this.report);
    const mode = properties.choice('colorMode', COLOR_MODES) ?? this.colorMode;
    const solid = mode === 'bold' && target === 'node' && color ? parseColor(color.text) : undefined;
    const style = {
      ...accent.style,
      ...defined({ fill: mode === 'outline' ? NO_FILL : solid }),
      ...(properties.choice('typeface', TYPEFACES) ?? this.typeface),
    };
    const link = properties.get('link');
    const href = link && safeLink(link.text, link, this.report);
    const fields = {
      label: this.label(properties.get('label')),
      icon: this.icons.named(properties.get('icon')),
      shape: target === 'node' ? properties.choice('shape', SHAPES) : undefined,
      hue: accent.hue,
      style: Object.keys(style).length ? style : undefined,
      link: href ? { href } : undefined,
    };
    properties.warnUnused(`a ${target}`);
    return defined(fields);
  }

  edge(properties: AttributeList): Partial<GraphEdge> {
    const fields = {
      label: this.label(properties.get('label')),
      ...readAccent(properties.get('color'), 'edge', this.report),
    };
    properties.warnUnused('a connection');
    return defined(fields);
  }

  legendEntry(properties: AttributeList): GraphLegendEntry {
    const { hue, style } = readAccent(properties.get('color'), 'edge', this.report);
    const connector = properties.choice('connection', CONNECTORS);
    const label = this.label(properties.get('label')) ?? [];
    properties.warnUnused('a legend entry');
    return defined({ label, hue, color: style?.stroke, line: connector && (connector.line ?? 'solid') });
  }
}
