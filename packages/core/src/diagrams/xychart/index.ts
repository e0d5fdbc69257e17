import { grow, union } from '../../layout/geometry.js';
import { spreadLabels } from '../../layout/spread-labels.js';
import { labelText } from '../../model/label.js';
import type { XyDiagram } from '../../model/xychart.js';
import { boundsOf } from '../../scene/bounds.js';
import { type Item, rect, textAt } from '../../scene/items.js';
import { drawLegend, type LegendEntry } from '../../scene/legend.js';
import { layoutText } from '../../text/block.js';
import { fade } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import { formatValue } from '../chart/numbers.js';
import { chartInk, seriesHue } from '../chart/paints.js';
import { mention, readOut } from '../description.js';
import type { DiagramKind, DrawContext } from '../kind.js';
import { type Frame, frameOf } from './frame.js';
import { barColor, dataOf, drawArea, drawBar, drawLine, marksOf, type PlottedSeries } from './marks.js';
import { drawValueLabels } from './value-labels.js';

const BAND_OPACITY = 0.1;
const MIN_LABELLED_STEP = 8;

function drawBands({ bands = [], horizontal }: XyDiagram, frame: Frame, theme: Theme): Item[] {
  const shaded = bands
    .toSorted((a, b) => a.from + a.to - b.from - b.to)
    .map((band, index) => {
      const [from, to] = [frame.along(undefined, band.from), frame.along(undefined, band.to)];
      const reach = from === to ? frame.step / 2 : 0;
      const box = union([frame.pointAt(from - reach, frame.domain[0]), frame.pointAt(to + reach, frame.domain[1])]);
      const block = layoutText(band.label, { size: theme.font.small, maxWidth: Math.max(box.width, 80) });
      const hue = seriesHue(theme, index, band);
      return { box, block, hue, center: (from + to) / 2, length: horizontal ? block.height : block.width };
    });
  const centers = spreadLabels(shaded, theme.space(2));
  return shaded.flatMap(({ box, block, hue }, index) => [
    // A hairline parts neighbouring bands of one colour.
    rect(horizontal ? grow(box, 0, -1) : grow(box, -1, 0), { fill: fade(hue.solid, BAND_OPACITY) }),
    horizontal
      ? textAt(block, { x: box.x + box.width + theme.space(2), y: centers[index] ?? 0 }, hue.ink, 'left')
      : textAt(block, { x: centers[index] ?? 0, y: box.y - theme.space(1) }, hue.ink, 'center', 'bottom'),
  ]);
}

function drawBars(diagram: XyDiagram, plotted: PlottedSeries, theme: Theme): Item[] {
  const { series, marks } = plotted;
  return marks.flatMap(({ bar, outward, index, value }): Item[] => {
    if (!bar?.width || !bar.height) return [];
    const name = [mention(series.name), mention(diagram.categories?.[index])].filter(Boolean).join(', ');
    const tooltip = name ? `${name}: ${formatValue(value)}` : formatValue(value);
    const color = barColor(plotted, index, theme);
    return [{ kind: 'group', tooltip, items: [drawBar(bar, outward, color, diagram.bars === 'stacked')] }];
  });
}

function draw(diagram: XyDiagram, context: DrawContext): Item[] {
  const { theme } = context;
  const data = dataOf(diagram);
  const reach = diagram.series.flatMap(({ mark }, index) =>
    (data[index] ?? []).flatMap(({ from, to }) => (mark === 'line' ? [to] : [from, to])),
  );
  const frame = frameOf(diagram, reach, context);
  const barCount = diagram.series.filter(({ mark }) => mark === 'bar').length;
  const lanes = (diagram.bars ?? 'grouped') === 'grouped' ? Math.max(1, barCount) : 1;
  const hasRoomForValues = frame.step >= MIN_LABELLED_STEP;
  if (!hasRoomForValues && diagram.series.some(({ showValues }) => showValues)) {
    context.report.warn('crowded', 'There are too many values to write each one on the chart.');
  }
  let barsBefore = 0;
  const plotted = diagram.series.map((series, index): PlottedSeries => {
    const lane = series.mark === 'bar' ? barsBefore++ % lanes : 0;
    // The palette's first two hues are too alike for a line to show on a bar.
    const isLineOnBars = diagram.series.length === 2 && barCount === 1 && index === 1 && !diagram.appearance?.palette;
    const color = seriesHue(theme, isLineOnBars ? 2 : index, series).solid;
    const marks = marksOf(series, data[index] ?? [], lane, lanes, frame);
    return { series: hasRoomForValues ? series : { ...series, showValues: false }, color, marks };
  });

  const bands = drawBands(diagram, frame, theme);
  const bandNames = bands.flatMap((item) => (item.kind === 'text' ? [item.box] : []));
  const chart = [
    ...bands,
    ...frame.axes,
    ...plotted.flatMap((one) => (one.series.mark === 'area' ? drawArea(one, frame) : drawBars(diagram, one, theme))),
    ...plotted.flatMap((one) => (one.series.mark === 'bar' ? [] : drawLine(one, frame, barCount > 0, theme))),
    ...drawValueLabels(diagram, plotted, frame.plot, bandNames, theme),
  ];
  const { legendText } = diagram;
  const entries = plotted.flatMap(({ series: { name, mark }, color }): LegendEntry[] =>
    name?.length && !legendText?.hidden ? [{ label: name, color, mark: mark === 'line' ? 'line' : 'box' }] : [],
  );
  const ink = chartInk(theme, legendText?.color, theme.colors.text);
  return [
    ...chart,
    ...drawLegend(entries, boundsOf(chart), theme, { side: 'top', fontSize: legendText?.fontSize, ink }),
  ];
}

function describe({ series, categories, x, y }: XyDiagram): string {
  const marks = [...new Set(series.map(({ mark }) => mark))].join(' and ');
  const subject = [labelText(y.title), labelText(x.title)].filter(Boolean).join(' by ');
  const entries = series.flatMap(({ name, values }, at) =>
    values.flatMap((value, index) => {
      const owner = mention(name) || (series.length > 1 ? `Series ${at + 1}` : '');
      const place = [owner, mention(categories?.[index])].filter(Boolean).join(', ');
      return value === null ? [] : [`${place}${place && ': '}${formatValue(value)}`];
    }),
  );
  return readOut(
    `${marks.startsWith('a') ? 'An' : 'A'} ${marks || 'blank'} chart${subject && ` of ${subject}`}`,
    entries,
  );
}

export const xychart: DiagramKind<XyDiagram> = { kind: 'xychart', draw, describe };
