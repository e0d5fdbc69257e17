import { centerOf, type Point } from '../layout/geometry.js';
import type { Pen, ShapeItem } from '../scene/items.js';
import type { Path } from '../scene/path.js';
import { attribute, attributeList, element, formatNumber } from './markup.js';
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

function coatedPaints({ fill, stroke }: Pen, sheet: Stylesheet, coat: Coat): string {
  return attributeList({
    fill: coat.fill ?? 'none',
    ...sheet.paint({ fill: coat.fill ? undefined : fill, stroke: coat.stroke ? undefined : stroke }),
    ...(coat.stroke && { stroke: coat.stroke }),
    filter: coat.filter,
  });
}

function penAttributes(pen: Pen, sheet: Stylesheet, coat: Coat | undefined): string {
  const { fill, stroke, strokeWidth = 1, dash, round } = pen;
  const paints = coat ? coatedPaints(pen, sheet, coat) : sheet.fillAndStroke(fill, stroke);
  if (!stroke) return paints;
  return (
    paints +
    attribute('stroke-width', strokeWidth === 1 ? undefined : strokeWidth) +
    attribute('stroke-dasharray', dash?.length ? dash.map(formatNumber).join(' ') : undefined) +
    attribute('stroke-linecap', round ? 'round' : undefined)
  );
}

export function writeShape(item: ShapeItem, sheet: Stylesheet, coat?: Coat): string {
  const pen = penAttributes(item, sheet, coat);
  if (item.kind === 'path') return item.path.length ? element('path', ` d="${pathData(item.path)}"${pen}`) : '';
  const [width, height] = [Math.max(0, item.box.width), Math.max(0, item.box.height)];
  if (item.kind === 'rect') {
    const rx = Math.min(item.radius, width / 2, height / 2);
    return element(
      'rect',
      attributeList({ x: item.box.x, y: item.box.y, width, height, rx: rx > 0 ? rx : undefined }) + pen,
    );
  }
  const { x: cx, y: cy } = centerOf(item.box);
  if (width === height) return element('circle', attributeList({ cx, cy, r: width / 2 }) + pen);
  return element('ellipse', attributeList({ cx, cy, rx: width / 2, ry: height / 2 }) + pen);
}
