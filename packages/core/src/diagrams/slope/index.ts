import { clamp, largest, total } from '../../layout/geometry.js';
import { spreadLabels } from '../../layout/label-placement.js';
import { type Label, labelText, plainLabel } from '../../model/label.js';
import type { SlopeDiagram } from '../../model/slope.js';
import { circle, type Item, line, path, rect, textAt } from '../../scene/items.js';
import { polyline } from '../../scene/path.js';
import { layoutText, lineHeight } from '../../text/block.js';
import { formatValue } from '../chart/numbers.js';
import { seriesHue } from '../chart/paints.js';
import { linearScale } from '../chart/scale.js';
import { counted, readOut } from '../description.js';
import type { DiagramKind, DrawContext } from '../kind.js';

const PLOT = { width: 400, height: 320, leastStep: 110, mostStep: 300 };
const NAME_EMS = 14;
const DOT_RADIUS = 4;
/** From an outer axis to its labels, which leaves room for a line to one that had to move. */
const LABEL_GAP = 18;

function draw({ periods, series }: SlopeDiagram, { theme }: DrawContext): Item[] {
  const { background, text, groupBorder } = theme.colors;
  const size = theme.font.label - 1;
  const last = periods.length - 1;
  const headings = periods.map((period) =>
    layoutText(period, { size: theme.font.label, bold: true, maxWidth: PLOT.leastStep }),
  );
  const step = largest(
    headings,
    ({ width }) => width + theme.space(4),
    clamp(PLOT.width / last, PLOT.leastStep, PLOT.mostStep),
  );
  const hues = series.map((one, index) => seriesHue(theme, index, one));
  const columns = periods.map((_, column) =>
    series.map(({ label, values }, index) => {
      const value = values[column] ?? 0;
      const figure = plainLabel(formatValue(value), { bold: true });
      const space = plainLabel('\u00a0\u00a0');
      const words: Label =
        column === 0 ? [...label, ...space, ...figure] : column === last ? [...figure, ...space, ...label] : figure;
      const isOuter = column === 0 || column === last;
      const block = layoutText(words, { size: isOuter ? size : theme.font.small, maxWidth: size * NAME_EMS });
      return { value, block, hue: hues[index] ?? theme.hue(index) };
    }),
  );
  const height = largest(columns, (column) => total(column, ({ block }) => block.height + 4), PLOT.height);
  const all = series.flatMap(({ values }) => values);
  const domain = [-largest(all, (value) => -value, -Infinity), largest(all, (value) => value, -Infinity)] as const;
  const yOf = linearScale(domain, height, 0);

  const top = -lineHeight(size) - theme.space(2);
  const axes = headings.flatMap((heading, column) => [
    line({ x: column * step, y: top }, { x: column * step, y: height + theme.space(3) }, { stroke: groupBorder }),
    textAt(heading, { x: column * step, y: top - theme.space(2) }, text, 'center', 'bottom'),
  ]);
  const lines = series.map(({ label, values }, index): Item => {
    const { solid } = hues[index] ?? theme.hue(index);
    const points = values.map((value, column) => ({ x: column * step, y: yOf(value) }));
    const dots = points.map((point) => circle(point, DOT_RADIUS, { fill: solid, stroke: background }));
    const items = [path(polyline(points), { stroke: solid, strokeWidth: 2.25, round: true }), ...dots];
    return { kind: 'group', tooltip: labelText(label), items };
  });
  const labels = columns.flatMap((entries, column) => {
    const side = column === 0 ? -1 : column === last ? 1 : 0;
    const x = column * step;
    const ranked = entries
      .toSorted((a, b) => b.value - a.value)
      .map((entry) => ({
        ...entry,
        center: yOf(entry.value) - (side ? 0 : DOT_RADIUS + 2 + entry.block.height / 2),
        length: entry.block.height,
      }));
    const middles = spreadLabels(ranked, 1, top);
    return ranked.flatMap(({ block, hue, center }, index): Item[] => {
      const y = middles[index] ?? center;
      const words = textAt(
        block,
        { x: x + side * LABEL_GAP, y },
        hue.ink,
        side < 0 ? 'right' : side > 0 ? 'left' : 'center',
      );
      if (!side) return [rect(words.box, { fill: background }, 3), words];
      const leader = line(
        { x: x + side * (DOT_RADIUS + 1), y: center },
        { x: x + side * (LABEL_GAP - 3), y },
        { stroke: hue.border },
      );
      return Math.abs(y - center) > 3 ? [leader, words] : [words];
    });
  });
  return [...axes, ...lines, ...labels];
}

function describe({ periods, series }: SlopeDiagram): string {
  const span = periods.map((period) => labelText(period)).join(' to ');
  const entries = series.map(
    ({ label, values }) => `${labelText(label)}: ${values.map((value) => formatValue(value)).join(' to ')}`,
  );
  return readOut(`A slope chart of ${counted(series.length, 'line')}, from ${span}`, entries);
}

export const slope: DiagramKind<SlopeDiagram> = { kind: 'slope', draw, describe };
