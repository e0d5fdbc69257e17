import { centerOf, type Point } from '../layout/geometry.js';
import type { Pen, ShapeItem } from '../scene/items.js';
import type { Path } from '../scene/path.js';
import { type Attributes, element, formatNumber } from './markup.js';
import type { Stylesheet } from './stylesheet.js';
import type { Coat } from './svg-finish.js';

function pair({ x, y }: Point): string {
  return `${formatNumber(x)} ${formatNumber(y)}`;
}

function pathData(path: Path): string {
  let data = '';
  let at: Point | undefined;
  for (const step of path) {
    if (step.kind === 'close') data += 'Z';
    else if (step.kind === 'curve') data += `C${pair(step.first)} ${pair(step.second)} ${pair(step.to)}`;
    else if (step.kind === 'move') data += `M${pair(step.to)}`;
    else if (at?.x === step.to.x) data += `V${formatNumber(step.to.y)}`;
    else if (at?.y === step.to.y) data += `H${formatNumber(step.to.x)}`;
    else data += `L${pair(step.to)}`;
    at = step.kind === 'close' ? undefined : step.to;
  }
  return data;
}

function penAttributes({ fill, stroke, strokeWidth = 1, dash, round }: Pen, sheet: Stylesheet, coat: Coat): Attributes {
  const plain = sheet.paint({ fill: coat.fill ? undefined : fill, stroke: coat.stroke ? undefined : stroke });
  const paints = {
    fill: coat.fill ?? 'none',
    ...plain,
    ...(coat.stroke && { stroke: coat.stroke }),
    filter: coat.filter,
  };
  if (!stroke) return paints;
  return {
    ...paints,
    'stroke-width': strokeWidth === 1 ? undefined : strokeWidth,
    'stroke-dasharray': dash?.length ? dash.map(formatNumber).join(' ') : undefined,
    'stroke-linecap': round ? 'round' : undefined,
  };
}

export function writeShape(item: ShapeItem, sheet: Stylesheet, coat: Coat = {}): string {
  const pen = penAttributes(item, sheet, coat);
  if (item.kind === 'path') return item.path.length ? element('path', { d: pathData(item.path), ...pen }) : '';
  const [width, height] = [Math.max(0, item.box.width), Math.max(0, item.box.height)];
  if (item.kind === 'rect') {
    const rx = Math.min(item.radius, width / 2, height / 2);
    return element('rect', { x: item.box.x, y: item.box.y, width, height, rx: rx > 0 ? rx : undefined, ...pen });
  }
  const { x: cx, y: cy } = centerOf(item.box);
  if (width === height) return element('circle', { cx, cy, r: width / 2, ...pen });
  return element('ellipse', { cx, cy, rx: width / 2, ry: height / 2, ...pen });
}
