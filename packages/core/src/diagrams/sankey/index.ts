import { type Box, centerOf, clamp, grow, largest } from '../../layout/geometry.js';
import type { SankeyDiagram } from '../../model/sankey.js';
import { boundsOf } from '../../scene/bounds.js';
import { edgeHook, type Item, nodeHook, rect, textAt } from '../../scene/items.js';
import { layoutText, type TextBlock } from '../../text/block.js';
import { fade, type Paint } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import { formatValue } from '../chart/numbers.js';
import { seriesHue } from '../chart/paints.js';
import { counted, mention, readOut } from '../description.js';
import type { DiagramKind, DrawContext } from '../kind.js';
import { colorEnds, nodeColors } from './colors.js';
import { type Arrangement, arrange, valuesOf } from './columns.js';
import { drawRibbon, ribbonsOf } from './ribbons.js';

const SIZE = { width: 520, narrowest: 340, shortest: 200, tallest: 520, heightPerFlow: 22 };
const NODE = { width: 12, gap: 14, thinnest: 2 };
const LEAST_COLUMN_GAP = 72;
const LABEL_EMS = { usual: 13, tight: 8, word: 20 };
const FEW_COLUMNS = 8;
const LABEL_GAP = 6;

/** A node's name with its value under it, or after it where the node is thin. */
interface Caption {
  readonly name: TextBlock;
  readonly value: TextBlock;
}

function isStacked({ name, value }: Caption, nodeHeight: number): boolean {
  return nodeHeight >= name.height + value.height - LABEL_GAP;
}

function captionWidth(caption: Caption, nodeHeight: number): number {
  const { name, value } = caption;
  return isStacked(caption, nodeHeight) ? Math.max(name.width, value.width) : name.width + LABEL_GAP + value.width;
}

function drawCaption(caption: Caption, node: Box, side: 'left' | 'right', isOverFlows: boolean, theme: Theme): Item[] {
  const { name, value } = caption;
  const { text, muted } = theme.colors;
  const valueInk = isOverFlows ? text : muted;
  const { y } = centerOf(node);
  const x = side === 'left' ? node.x - LABEL_GAP : node.x + node.width + LABEL_GAP;
  const align = side === 'left' ? 'right' : 'left';
  if (isStacked(caption, node.height)) {
    const parting = { x, y: y + (name.height - value.height) / 2 };
    return [textAt(name, parting, text, align, 'bottom'), textAt(value, parting, valueInk, align, 'top')];
  }
  const [nameX, valueX] =
    side === 'left' ? [x - value.width - (value.width && LABEL_GAP), x] : [x, x + name.width + LABEL_GAP];
  return [textAt(name, { x: nameX, y }, text, align), textAt(value, { x: valueX, y }, valueInk, align)];
}

/** Spaces the columns so that the labels of each fit before the next. The first column's stand to its left. */
function boxesOf(
  diagram: SankeyDiagram,
  { stations }: Arrangement,
  captions: ReadonlyMap<string, Caption>,
): Map<string, Box> {
  const width = diagram.nodeWidth ?? NODE.width;
  const needs: number[] = [];
  for (const [id, { column, height }] of stations) {
    const caption = captions.get(id);
    needs[column] = Math.max(needs[column] ?? 0, caption ? captionWidth(caption, height) + 3 * LABEL_GAP : 0);
  }
  const gaps = Math.max(1, needs.length - 1);
  const outside = (needs[0] ?? 0) + (needs.at(-1) ?? 0);
  const span = diagram.width ? diagram.width - outside : Math.min(SIZE.width, SIZE.narrowest * gaps);
  const lefts = [0];
  for (let column = 0; column < gaps; column++) {
    const gap = Math.max(span / gaps - width, LEAST_COLUMN_GAP, column ? (needs[column] ?? 0) : 0);
    lefts.push((lefts[column] ?? 0) + width + gap);
  }
  return new Map(
    Array.from(stations, ([id, { column, top, height }]) => {
      const box = { x: lefts[column] ?? 0, y: top, width, height };
      return [id, grow(box, 0, Math.max(0, NODE.thinnest - height) / 2)];
    }),
  );
}

function draw(diagram: SankeyDiagram, { theme }: DrawContext): Item[] {
  const { nodes, flows, valueFormat } = diagram;
  if (!nodes.length) return [];
  const { background, line } = theme.colors;
  const values = valuesOf(diagram);
  const labels = new Map(nodes.map(({ id, label }) => [id, label]));
  const captionOf = (id: string, columns: number): Caption => {
    const size = theme.font.small;
    const maxWidth = size * (columns > FEW_COLUMNS ? LABEL_EMS.tight : LABEL_EMS.usual);
    const style = { size, bold: diagram.showValues, maxWidth, maxWordWidth: size * LABEL_EMS.word };
    const value = diagram.showValues ? formatValue(values.get(id) ?? 0, valueFormat) : '';
    return { name: layoutText(labels.get(id) ?? [], style), value: layoutText(value, { size }) };
  };
  const layout = arrange(diagram, {
    height: diagram.height ?? clamp(120 + flows.length * SIZE.heightPerFlow, SIZE.shortest, SIZE.tallest),
    gap: diagram.nodeGap ?? NODE.gap,
    labelHeight: (id, columns) => captionOf(id, columns).name.height,
  });
  const captions = new Map(nodes.map(({ id }) => [id, captionOf(id, layout.columns)]));
  const boxes = boxesOf(diagram, layout, captions);
  const colors = nodeColors(diagram, layout, theme);
  const endsOf = colorEnds(diagram);

  const ribbons = ribbonsOf(flows, boxes, layout)
    .sort((a, b) => b.width - a.width)
    .map((ribbon) => {
      const { flow } = ribbon;
      const own = flow.color || flow.hue ? seriesHue(theme, 0, flow).solid : undefined;
      const [first = line, last = line] = endsOf(flow).map((id): Paint | undefined => own ?? colors.get(id));
      const tooltip = `${flow.from} → ${flow.to}: ${formatValue(flow.value, valueFormat)}`;
      return edgeHook(flow.from, flow.to, [drawRibbon(ribbon, first, last, background)], { tooltip });
    });
  const lastX = largest(boxes.values(), ({ x }) => x);
  const stations = nodes.flatMap(({ id }) => {
    const [box, caption] = [boxes.get(id), captions.get(id)];
    if (!box || !caption) return [];
    const isOverFlows = box.x > 0 && box.x < lastX;
    const words = drawCaption(caption, box, box.x > 0 ? 'right' : 'left', isOverFlows, theme);
    const plate = rect(grow(boundsOf(words), 3, 0), { fill: fade(background, 0.8) }, 4);
    const node = nodeHook(id, [rect(box, { fill: colors.get(id) }, 2), ...words]);
    return isOverFlows && diagram.labelPlates ? [plate, node] : [node];
  });
  return [...ribbons, ...stations];
}

function describe({ nodes, flows, valueFormat }: SankeyDiagram): string {
  const names = new Map(nodes.map(({ id, label }) => [id, mention(label)]));
  return readOut(
    `A Sankey diagram of ${counted(flows.length, 'flow')} between ${counted(nodes.length, 'node')}`,
    flows.map(({ from, to, value }) => `${names.get(from)} to ${names.get(to)}: ${formatValue(value, valueFormat)}`),
  );
}

export const sankey: DiagramKind<SankeyDiagram> = { kind: 'sankey', draw, describe };
