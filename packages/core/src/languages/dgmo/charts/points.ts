import type { HeatmapDiagram } from '../../../model/heatmap.js';
import type { PlotDiagram, PlotPoint, PlotSeries } from '../../../model/plot.js';
import type { Quadrant, QuadrantAxis, QuadrantDiagram } from '../../../model/quadrant.js';
import type { SlopeDiagram } from '../../../model/slope.js';
import type { Slice } from '../../../source/span.js';
import { readHue, takeColor } from '../colors.js';
import type { DgmoReader, DgmoType } from '../reader.js';
import { cut, flatLines, part } from '../text.js';
import { namesOf, readRow, readRows, trailingNumbers } from './rows.js';
import { AXIS_OPTIONS } from './series.js';

const CORNERS = ['top-right', 'top-left', 'bottom-left', 'bottom-right'];

function parseQuadrant(reader: DgmoReader): QuadrantDiagram {
  const { options, report } = reader;
  const axisOf = (...names: string[]): QuadrantAxis => {
    const written = options.value(...names);
    const [low, high] = written ? cut(written, ',') : [];
    return { low: low && reader.label(low), high: high && reader.label(high) };
  };
  const quadrants = CORNERS.map((corner): Quadrant => {
    const written = options.value(corner);
    const colored = written && takeColor(written, report);
    return { label: colored && reader.label(colored.name), hue: colored?.hue };
  });
  const rows = reader.body.length ? readRows(reader, 2, { least: 0, most: 1 }) : [];
  const points = rows.map(({ label, hue, values: [x = 0, y = 0] }) => ({ label, hue, x, y }));
  const [x, y] = [axisOf('x-label', 'xlabel'), axisOf('y-label', 'ylabel')];
  return { kind: 'quadrant', type: 'quadrant', quadrants, points, x, y };
}

/** Whether rows end in a size. In `Run 1 10 20` and `Run 2 15 25`, the first number belongs to the name. */
function hasSizes(rows: readonly Slice[]): boolean {
  const names = rows.map((row) => {
    const first = trailingNumbers(row).at(-3);
    return first && part(row, 0, first.start - row.start).text;
  });
  return !names.includes(undefined) && (names.length < 2 || new Set(names).size > 1);
}

function parseScatter(reader: DgmoReader): PlotDiagram {
  const { options, report } = reader;
  const lines = flatLines(reader.body);
  report.limit('nodes', lines.length);
  const sizeTitle = reader.optionLabel('size-label', 'sizelabel');
  const isSized = sizeTitle !== undefined || hasSizes(lines.filter(({ text }) => !text.startsWith('[')));
  const series: (PlotSeries & { points: PlotPoint[] })[] = [{ points: [] }];
  reader.each(lines, (line) => {
    const group = reader.group(line);
    if (group) {
      reader.ignoreRest(group.metadata);
      series.push({ name: reader.label(group.name), hue: group.hue, points: [] });
      return;
    }
    const { label, hue, values } = readRow(line, isSized && trailingNumbers(line).length > 2 ? 3 : 2, reader);
    const [x = 0, y = 0, size] = values;
    if (size !== undefined && size < 0) report.fail('bad-value', 'The size of a point cannot be negative.', line);
    series.at(-1)?.points.push({ label, hue, x, y, size });
  });
  const filled = series.filter(({ name, points }) => name || points.length);
  reader.require(filled.filter(({ points }) => points.length).length, 'points, such as "Name 12 80"');
  return {
    kind: 'plot',
    type: 'scatter',
    series: filled,
    x: { title: reader.optionLabel('x-label', 'xlabel') },
    y: { title: reader.optionLabel('y-label', 'ylabel') },
    sizeTitle,
    hideNames: options.flag('name', 'labels') === false,
  };
}

function parseSlope(reader: DgmoReader): SlopeDiagram {
  const option = reader.options.last('period');
  const periods = namesOf(option, true).map((name) => reader.label(name));
  if (periods.length < 2) {
    reader.report.fail(
      'syntax',
      'Expected two or more periods, as in "period 2020 2025".',
      option?.line ?? reader.keyword,
    );
  }
  const series = readRows(reader, periods.length).map(({ label, hue, values }) => ({ label, hue, values }));
  return { kind: 'slope', type: 'slope', periods, series };
}

function parseHeatmap(reader: DgmoReader): HeatmapDiagram {
  const { options, report } = reader;
  const columns = namesOf(options.last('columns'), true).map((name) => reader.label(name));
  if (!columns.length)
    report.fail('syntax', 'Expected the names of the columns, as in "columns Jan, Feb".', reader.keyword);
  const rows = readRows(reader, columns.length);
  const colored = rows.find(({ hue }) => hue);
  if (colored)
    report.warn('no-effect', 'The colours of a heatmap show its values; that of a row is ignored.', colored.name);
  const color = options.value('color');
  return {
    kind: 'heatmap',
    type: 'heatmap',
    columns,
    rows: rows.map(({ label, values }) => ({ label, values })),
    hue: color && readHue(color, report),
    hideValues: options.flag('value') === false,
  };
}

/** The charts that place values in two dimensions. */
export const POINT_TYPES: readonly DgmoType[] = [
  {
    keywords: ['quadrant'],
    options: { ...AXIS_OPTIONS, ...Object.fromEntries(CORNERS.map((corner) => [corner, 'value'])) },
    parse: parseQuadrant,
  },
  {
    keywords: ['scatter'],
    options: { ...AXIS_OPTIONS, 'size-label': 'value', sizelabel: 'value', name: 'toggle', labels: 'toggle' },
    parse: parseScatter,
  },
  { keywords: ['slope'], options: { period: 'block' }, parse: parseSlope },
  { keywords: ['heatmap'], options: { columns: 'block', value: 'toggle' }, parse: parseHeatmap },
];
