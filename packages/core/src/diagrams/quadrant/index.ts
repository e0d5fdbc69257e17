import { BoxIndex } from '../../layout/box-index.js';
import { type Box, centerOf, clamp, contains, grow, type Point, squareAround, total } from '../../layout/geometry.js';
import { placeLabels } from '../../layout/label-placement.js';
import { boxesAlong } from '../../layout/stretches.js';
import { labelText } from '../../model/label.js';
import type { Quadrant, QuadrantAxis, QuadrantDiagram, QuadrantPoint } from '../../model/quadrant.js';
import { ellipse, type Item, path, rect, type TextItem, textAt } from '../../scene/items.js';
import { roundedRectangle } from '../../scene/path.js';
import { layoutText, type TextBlock } from '../../text/block.js';
import { contrast } from '../../theme/color.js';
import { fixedPaint, mix, type Paint, paintBy } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import { ruleAt, uprightText } from '../chart/axes.js';
import { formatValue } from '../chart/numbers.js';
import { chartInk, rulingPen, seriesHue } from '../chart/paints.js';
import { drawLeader, drawPlacedText } from '../chart/point-labels.js';
import { counted, readOut } from '../description.js';
import type { DiagramKind, DrawContext } from '../kind.js';

const PLOT = { width: 500, height: 420, bareHeight: 320, largestGrowth: 4 };
/** What the axes and the title take of a size that an author gives for the whole chart. */
const SURROUND = { width: 40, height: 70, least: 160 };
/** The plot grows until the labels of its points cover no more than this share of it. */
const CROWDING = 0.16;
const POINT_RADIUS = 5;
const LABEL_EMS = 15;
/** Column and row of each quadrant, and the palette's hue for it. */
const CORNERS = [
  { name: 'Top right', column: 1, row: 0, hue: 1 },
  { name: 'Top left', column: 0, row: 0, hue: 0 },
  { name: 'Bottom left', column: 0, row: 1, hue: 3 },
  { name: 'Bottom right', column: 1, row: 1, hue: 2 },
] as const;

interface Cell {
  readonly quadrant: Quadrant;
  readonly row: number;
  readonly box: Box;
  readonly fill: Paint;
  readonly ink: Paint;
}

interface Dot {
  readonly point: QuadrantPoint;
  readonly anchor: Box;
  readonly size: TextBlock;
}

function plotOf({ width, height, points }: QuadrantDiagram, labels: readonly TextBlock[]): Box {
  const wide = width ? Math.max(width - SURROUND.width, SURROUND.least) : PLOT.width;
  const usual = points.length ? PLOT.height : PLOT.bareHeight;
  const high = height ? Math.max(height - SURROUND.height, SURROUND.least) : usual;
  const covered = total(labels, (block) => (block.width + 16) * block.height) / (wide * high);
  const growth = clamp(Math.sqrt(covered / CROWDING), 1, PLOT.largestGrowth);
  return { x: 0, y: 0, width: Math.round(wide * growth), height: Math.round(high * growth) };
}

function cellsOf({ quadrants }: QuadrantDiagram, plot: Box, theme: Theme): Cell[] {
  const [width, height] = [plot.width / 2, plot.height / 2];
  return CORNERS.map(({ column, row, hue: usual }, index) => {
    const quadrant = quadrants[index] ?? {};
    const hue = seriesHue(theme, usual, { hue: quadrant.hue });
    const fill = quadrant.color ? fixedPaint(quadrant.color) : mix(theme.colors.background, hue.soft, 0.75);
    const ink = chartInk(theme, quadrant.text?.color, quadrant.color ? theme.colors.text : hue.ink, fill);
    return { quadrant, row, fill, ink, box: { x: column * width, y: row * height, width, height } };
  });
}

/**
 * A quadrant's name: in its middle when there are no points, else at the first place along its edges that they
 * leave free.
 */
function drawName({ quadrant, box, row, ink }: Cell, diagram: QuadrantDiagram, dots: BoxIndex, theme: Theme): TextItem {
  const size = quadrant.text?.fontSize ?? theme.font.label;
  const maxWidth = box.width - theme.space(6);
  const block = layoutText(quadrant.label ?? [], { size, bold: true, maxWidth, maxWordWidth: maxWidth });
  const middle = textAt(block, centerOf(box), ink);
  if (!diagram.points.length) return middle;
  const area = grow(box, -theme.space(3), -(diagram.labelInset ?? theme.space(2.5)));
  const spots = (row ? (['bottom', 'top'] as const) : (['top', 'bottom'] as const)).flatMap((edge) =>
    (['center', 'left', 'right'] as const).map((align) => {
      const x = area.x + area.width * { left: 0, center: 0.5, right: 1 }[align];
      return textAt(block, { x, y: edge === 'top' ? area.y : area.y + area.height }, ink, align, edge);
    }),
  );
  const clearBy = (margin: number): TextItem | undefined => spots.find((spot) => dots.isFree(grow(spot.box, margin)));
  return clearBy(theme.space(5)) ?? clearBy(theme.space(1)) ?? middle;
}

function drawAxisWords(axis: QuadrantAxis, isUpright: boolean, plot: Box, theme: Theme): Item[] {
  const length = isUpright ? plot.height : plot.width;
  const ink = chartInk(theme, axis.text?.color, theme.colors.muted);
  const maxWidth = (axis.high ? length / 2 : length) - theme.space(4);
  const style = { size: axis.text?.fontSize ?? theme.font.small, bold: true, maxWidth, maxWordWidth: maxWidth };
  return [axis.low, axis.high].map((label = [], end) => {
    const block = layoutText(label, style);
    const along = Math.max(length * (end ? 0.75 : 0.25), block.width / 2);
    const away = (axis.gap ?? theme.space(2.5)) + block.height / 2;
    if (isUpright) return uprightText(block, { x: axis.opposite ? plot.width + away : -away, y: length - along }, ink);
    return textAt(block, { x: along, y: axis.opposite ? -away : plot.height + away }, ink);
  });
}

function drawGround(diagram: QuadrantDiagram, cells: readonly Cell[], plot: Box, theme: Theme): Item[] {
  const { x, y } = centerOf(plot);
  const divider = rulingPen(theme, diagram.dividers, theme.colors.groupBorder);
  const fills = cells.map(({ box, fill }, index) => {
    const round = (own: number): number => (own === index ? theme.radius : 0);
    return path(roundedRectangle(box, [round(1), round(0), round(3), round(2)]), { fill });
  });
  const frame = rect(plot, rulingPen(theme, diagram.frame, theme.colors.groupBorder), theme.radius);
  return [...fills, ruleAt('bottom', x, plot, divider), ruleAt('left', y, plot, divider), frame];
}

function drawDot({ point, anchor }: Dot, ground: Paint, theme: Theme): Item {
  const fill = seriesHue(theme, 0, point).solid;
  // A point that is too like its quadrant gets a ring that shows it.
  const seen = theme.flatten(ground);
  const ink = theme.inkOn(ground);
  const ring = paintBy((mode) => (contrast(fill[mode], seen[mode]) < 1.8 ? ink[mode] : seen[mode]));
  const stroke = point.stroke ? fixedPaint(point.stroke) : ring;
  return ellipse(anchor, { fill, stroke, strokeWidth: point.strokeWidth ?? 1 });
}

function draw(diagram: QuadrantDiagram, { theme }: DrawContext): Item[] {
  const { pointText } = diagram;
  const size = pointText?.fontSize ?? theme.font.small;
  const blocks = diagram.points.map(({ label }) => layoutText(label, { size, maxWidth: size * LABEL_EMS }));
  const plot = plotOf(diagram, blocks);
  const cells = cellsOf(diagram, plot, theme);
  const dots = diagram.points.map((point, index): Dot => {
    const side = 2 * (point.radius ?? POINT_RADIUS);
    const at = { x: point.x * plot.width, y: (1 - point.y) * plot.height };
    return {
      point,
      anchor: squareAround(at, side),
      size: blocks[index] ?? layoutText('', { size }),
    };
  });
  const reaches = dots.map((dot) => ({ ...dot, anchor: grow(dot.anchor, (dot.point.strokeWidth ?? 0) / 2) }));
  const covered = new BoxIndex(reaches.map(({ anchor }) => anchor));
  const names = cells.map((cell) => drawName(cell, diagram, covered, theme));

  const { x, y } = centerOf(plot);
  const placed = placeLabels(reaches, {
    bounds: grow(plot, -3),
    obstacles: names.map(({ box }) => box),
    avoid: [...boxesAlong({ x, y: 0 }, { x, y: plot.height }), ...boxesAlong({ x: 0, y }, { x: plot.width, y })],
    gap: diagram.pointGap,
  });
  const groundAt = (at: Point): Paint => cells.find(({ box }) => contains(box, at))?.fill ?? theme.colors.background;
  const inkAt = (box: Box): Paint => chartInk(theme, pointText?.color, theme.colors.text, groundAt(centerOf(box)));
  const points = dots
    .map((dot, index) => ({ dot, place: placed[index] ?? { box: dot.anchor } }))
    .sort((a, b) => b.dot.anchor.width - a.dot.anchor.width)
    .map(({ dot, place }): Item => {
      const center = centerOf(dot.anchor);
      const items = [
        drawDot(dot, groundAt(center), theme),
        drawPlacedText(dot.size, place, center.x, inkAt(place.box)),
      ];
      return { kind: 'group', classes: dot.point.classes, items };
    });
  return [
    ...drawGround(diagram, cells, plot, theme),
    ...names,
    ...drawAxisWords(diagram.x, false, plot, theme),
    ...drawAxisWords(diagram.y, true, plot, theme),
    ...placed.flatMap((place) => drawLeader(place, theme.inkOn(groundAt(place.box), theme.colors.muted))),
    ...points,
  ];
}

function describe({ quadrants, points, x, y }: QuadrantDiagram): string {
  const axis = (name: string, { low, high }: QuadrantAxis): string[] =>
    low?.length ? [`${name}: ${labelText(low)}${high ? ` to ${labelText(high)}` : ''}`] : [];
  return readOut(`A quadrant chart of ${counted(points.length, 'point')}`, [
    ...axis('Across', x),
    ...axis('Up', y),
    ...quadrants.flatMap(({ label }, index) => (label?.length ? [`${CORNERS[index]?.name}: ${labelText(label)}`] : [])),
    ...points.map((point) => `${labelText(point.label)} is at ${formatValue(point.x)}, ${formatValue(point.y)}`),
  ]);
}

export const quadrant: DiagramKind<QuadrantDiagram> = { kind: 'quadrant', draw, describe };
