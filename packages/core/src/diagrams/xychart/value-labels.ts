import { BoxIndex } from '../../layout/box-index.js';
import {
  type Box,
  boxAround,
  centerOf,
  distance,
  grow,
  type Size,
  squareAround,
  toward,
} from '../../layout/geometry.js';
import { type LabelRequest, placeLabels } from '../../layout/label-placement.js';
import { boxesAlong } from '../../layout/stretches.js';
import type { XyDiagram } from '../../model/xychart.js';
import { type Item, textIn } from '../../scene/items.js';
import { layoutText, type TextBlock } from '../../text/block.js';
import type { Paint } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import { formatValue } from '../chart/numbers.js';
import { chartInk } from '../chart/paints.js';
import { drawLeader, drawPlacedText } from '../chart/point-labels.js';
import { barColor, DOT_RADIUS, type Mark, type PlottedSeries, runsOf } from './marks.js';

const INSET = 5;
/** How far from a bar's end its label is tried, since a line may cross there. */
const DEPTHS = [INSET, 16, 28];
const NOTE_EMS = 12;
/** How far labels may reach above and to the right of the plot. */
const OVERHANG = 72;
const POINT_SIDES = ['top', 'bottom', 'top-left', 'top-right', 'bottom-right', 'bottom-left', 'right', 'left'] as const;

interface Outside extends LabelRequest {
  readonly size: TextBlock;
  readonly ink: Paint;
}

/** The places for a label inside its bar, from the free end to the middle; none if it does not fit. */
function spotsInBar({ bar, tip, outward }: Mark, { width, height }: Size, centred: boolean): Box[] {
  const isUpright = outward === 'top' || outward === 'bottom';
  if (!bar || bar.width < width + (isUpright ? 4 : 2 * INSET) || bar.height < height + (isUpright ? INSET : 0)) {
    return [];
  }
  const middle = centerOf(bar);
  const depths = centred ? [] : DEPTHS.map((depth) => depth + (isUpright ? height : width) / 2);
  const nearEnd = depths.filter((depth) => depth < distance(tip, middle)).map((depth) => toward(tip, middle, depth));
  return [...nearEnd, middle].map((at) => boxAround(at, { width, height }));
}

function lineBoxes(plotted: readonly PlottedSeries[]): Box[] {
  const runs = plotted.flatMap(({ series, marks }) => (series.mark === 'bar' ? [] : runsOf(marks)));
  return runs.flatMap((run) => run.flatMap(({ tip }, at) => boxesAlong(run[at - 1]?.tip ?? tip, tip)));
}

/** Values and notes: in their bars where they fit, else beside their marks and clear of each other. */
export function drawValueLabels(
  diagram: XyDiagram,
  plotted: readonly PlottedSeries[],
  plot: Box,
  obstacles: readonly Box[],
  theme: Theme,
): Item[] {
  if (!plotted.some(({ series }) => series.showValues || series.notes)) return [];
  const { valueText, valuesOutside, bars } = diagram;
  const size = valueText?.fontSize ?? theme.font.small;
  const avoid = lineBoxes(plotted);
  const taken = new BoxIndex(avoid);
  const inside: { item: Item; box: Box }[] = [];
  const outside: Outside[] = [];
  // Backwards, so that a label in an overlaid bar knows of the bars that cover it.
  for (const { series, color, marks } of plotted.toReversed()) {
    const ink = chartInk(theme, valueText?.color, series.mark === 'bar' ? theme.colors.text : theme.hueOf(color).ink);
    const inkOnBar = (index: number): Paint =>
      chartInk(theme, valueText?.color, theme.colors.background, barColor({ series, color, marks }, index, theme));
    for (const mark of marks) {
      const isBlank = mark.value === 0 && (bars === 'overlaid' || bars === 'stacked') && mark.bar;
      const words = series.notes?.[mark.index] ?? (series.showValues && !isBlank ? formatValue(mark.value) : '');
      if (!words.length) continue;
      const block = layoutText(words, { size, maxWidth: size * NOTE_EMS });
      const spots = valuesOutside ? [] : spotsInBar(mark, block, bars === 'stacked');
      const box = spots.find((spot) => taken.isFree(grow(spot, 2)));
      const side = mark.bar ? 0 : 2 * DOT_RADIUS;
      const anchor = squareAround(mark.tip, side);
      if (box) inside.push({ item: textIn(block, box, inkOnBar(mark.index)), box });
      else outside.push({ anchor, size: block, ink, sides: mark.bar ? [mark.outward, ...POINT_SIDES] : POINT_SIDES });
    }
    for (const { bar } of marks) if (bar) taken.add(bar);
  }

  const barBoxes = plotted.flatMap(({ marks }) => marks.flatMap(({ bar }) => (bar ? [bar] : [])));
  const bounds = { x: plot.x, y: plot.y - OVERHANG, width: plot.width + OVERHANG, height: plot.height + OVERHANG };
  const placed = placeLabels(outside, { bounds, obstacles: [...obstacles, ...barBoxes], avoid, gap: 3 });
  const beside = outside.flatMap(({ size: block, anchor, ink }, index) => {
    const place = placed[index];
    return place ? [...drawLeader(place, theme.colors.line), drawPlacedText(block, place, anchor.x, ink)] : [];
  });
  return [...inside.map(({ item }) => item), ...beside];
}
