import type { Label } from '../../../model/label.js';
import type { XyDiagram, XySeries } from '../../../model/xychart.js';
import type { Scanner } from '../../../source/scanner.js';
import type { Slice } from '../../../source/span.js';
import { eatString, expectStatement, NUMBER, takeList, takeNumber } from '../chart/values.js';
import type { MermaidFamily } from '../family.js';
import type { MermaidReader } from '../reader.js';
import { readAxisLook, readChartLook } from './settings.js';

const STATEMENTS = ['title', 'x-axis', 'y-axis', 'bar', 'line'];
const RANGE_START = new RegExp(`${NUMBER.source}[^\\S\\n]*-{1,2}>`, 'iy');
const TITLE_WORD = /(?!%%)[^\s[;]+/y;

interface WrittenAxis {
  readonly title?: Label;
  readonly range?: readonly [number, number];
  readonly categories?: readonly Label[];
}

interface WrittenSeries extends XySeries {
  readonly keyword: Slice;
}

/** Takes the name of an axis or a series: a string, or the words before its list or range. */
function eatName(reader: MermaidReader): Label | undefined {
  const { scanner } = reader;
  scanner.skipSpaces();
  const start = scanner.offset;
  const inQuotes = eatString(scanner);
  while (!inQuotes && !scanner.sees(RANGE_START) && scanner.eat(TITLE_WORD)) scanner.skipSpaces();
  const name = reader.label(inQuotes ?? scanner.since(start));
  scanner.skipSpaces();
  return name.length ? name : undefined;
}

function readAxis(reader: MermaidReader, mayHaveCategories: boolean): WrittenAxis {
  const { scanner, report } = reader;
  const title = eatName(reader);
  const opener = scanner.eat('[');
  if (opener && !mayHaveCategories) {
    report.fail('syntax', 'The y axis cannot have categories.', opener, 'Give it a range, such as 0 --> 100.');
  }
  if (opener) {
    const takeCategory = (): Label => reader.label(eatString(scanner) ?? scanner.expect(/[^,\]\n]+/y, 'a category'));
    return { title, categories: takeList(scanner, ']', takeCategory) };
  }
  if (!scanner.sees(NUMBER)) return { title };
  const first = takeNumber(scanner);
  scanner.expect(/-{1,2}>/y, '"-->" between the ends of the range');
  return { title, range: [first, takeNumber(scanner, 'the end of the range')] };
}

function takeValue(scanner: Scanner): number | null {
  return scanner.eatWord('null') || scanner.sees(',') ? null : takeNumber(scanner);
}

function readSeries(reader: MermaidReader, keyword: Slice): WrittenSeries {
  const { scanner } = reader;
  const name = eatName(reader);
  scanner.expect(/\s*\[/y, 'a list of values in [ ]');
  const points = takeList(scanner, ']', () => ({ value: takeValue(scanner), note: eatString(scanner) }));
  const notes = points.map(({ note }) => (note ? reader.label(note) : null));
  return {
    keyword,
    mark: keyword.text.toLowerCase() === 'bar' ? 'bar' : 'line',
    name,
    values: points.map(({ value }) => value),
    notes: notes.some(Boolean) ? notes : undefined,
  };
}

/**
 * Mermaid paints each series of bars over the last, which authors use to stack bars or to colour single ones.
 * That is kept wherever it hides no bar.
 */
function arrangeBars(series: readonly XySeries[]): XyDiagram['bars'] {
  const bars = series.filter(({ mark }) => mark === 'bar');
  const shortest = new Map<string, number>();
  for (const { values } of bars) {
    for (const [index, value] of values.entries()) {
      if (!value) continue;
      const place = `${index} ${Math.sign(value)}`;
      if (Math.abs(value) >= (shortest.get(place) ?? Number.POSITIVE_INFINITY)) return 'grouped';
      shortest.set(place, Math.abs(value));
    }
  }
  return bars.length > 1 ? 'overlaid' : 'grouped';
}

/** The author's range, widened to hold any value that lies outside it. A bar of 0 only marks an empty place. */
function rangeHolding(
  { range }: WrittenAxis,
  series: readonly WrittenSeries[],
  reader: MermaidReader,
): WrittenAxis['range'] {
  if (!range) return undefined;
  let [low, high] = [Math.min(...range), Math.max(...range)];
  for (const { values, mark, keyword } of series) {
    const strays = values.filter(
      (value) => value !== null && (value < low || value > high) && (value || mark !== 'bar'),
    );
    if (!strays.length) continue;
    reader.report.warn('out-of-range', `The y axis is widened to hold the value ${strays[0]}.`, keyword);
    for (const value of strays) [low, high] = [Math.min(low, value ?? low), Math.max(high, value ?? high)];
  }
  return range[0] <= range[1] ? [low, high] : [high, low];
}

function parse(reader: MermaidReader): XyDiagram {
  const { scanner, config, report } = reader;
  scanner.skipSpaces();
  const orientation = scanner.eat(/(?:horizontal|vertical)\b/iy)?.text.toLowerCase();
  const usual = config.choice('xyChart.chartOrientation', ['horizontal', 'vertical']);
  let [x, y]: [WrittenAxis, WrittenAxis] = [{}, {}];
  const series: WrittenSeries[] = [];
  let valueCount = 0;
  const readStatement = (): void => {
    const keyword = scanner.eatWord('bar') ?? scanner.eatWord('line');
    if (keyword) {
      series.push(readSeries(reader, keyword));
      valueCount += series.at(-1)?.values.length || 1;
      report.limit('nodes', valueCount, keyword);
    } else if (scanner.eatWord('x-axis')) x = { ...x, ...readAxis(reader, true) };
    else if (scanner.eatWord('y-axis')) y = { ...y, ...readAxis(reader, false) };
    else expectStatement(scanner, STATEMENTS);
  };
  reader.eachStatement(() => {
    // Mermaid needs nothing between two statements on one line.
    do readStatement();
    while (scanner.eat(/[^\S\n]*(?=(?:bar|line|[xy]-axis)\b)/iy));
  });

  const categories = x.categories?.length ? x.categories : undefined;
  for (const { values, keyword } of series) {
    if (!categories || values.length <= categories.length) continue;
    report.warn('extra-values', `There are ${values.length} values for ${categories.length} categories.`, keyword);
  }
  const showValues = config.boolean('xyChart.showDataLabel');
  const hasBars = series.some(({ mark }) => mark === 'bar');
  return {
    kind: 'xychart',
    type: 'xychart',
    ...readChartLook(reader),
    horizontal: (orientation ?? usual) === 'horizontal',
    categories,
    x: { ...readAxisLook(reader, 'xAxis'), title: x.title, range: x.range },
    y: { ...readAxisLook(reader, 'yAxis'), title: y.title, range: rangeHolding(y, series, reader) },
    bars: arrangeBars(series),
    series: series.map(({ keyword: _, ...own }) => ({
      ...own,
      showValues: showValues && (own.mark === 'bar' || !hasBars),
    })),
  };
}

export const xychart: MermaidFamily = { keywords: ['xychart'], parse };
