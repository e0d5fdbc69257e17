import { type Label, plainLabel } from '../../../model/label.js';
import type { RadarDiagram } from '../../../model/radar.js';
import type { XyBand, XyDiagram, XySeries } from '../../../model/xychart.js';
import { quoted } from '../../../source/reporter.js';
import type { Slice } from '../../../source/span.js';
import { wordsOf } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import { readHue, takeColor } from '../colors.js';
import type { DgmoReader, DgmoType } from '../reader.js';
import { cut, part } from '../text.js';
import { namesOf, type Row, readRows } from './rows.js';

/** With more bars than this, their values are left to the axis. */
const MAX_WRITTEN_VALUES = 24;
const MAX_LABEL_WORDS = 8;
const COUNTED = /^(\D*)(\d{1,9})$/;

type Column = Pick<XySeries, 'name' | 'hue'> & { readonly values: number[] };

/** The rows, and a column of their values for each name after `series`. */
function readTable(reader: DgmoReader): { rows: Row[]; columns: Column[] } {
  const names = namesOf(reader.options.last('series')).map((name) => takeColor(name, reader.report));
  const color = reader.options.value('color');
  const hue = color && readHue(color, reader.report);
  const rows = readRows(reader, names.length || 1);
  const isNamed = reader.options.flag('legend') ?? true;
  const columns = (names.length ? names : [undefined]).map((series, index) => ({
    name: series && isNamed ? reader.label(series.name) : undefined,
    hue: series?.hue ?? (index ? undefined : hue),
    values: rows.map(({ values }) => values[index] ?? 0),
  }));
  return { rows, columns };
}

/** The labels of the x axis, which an era may carry on past the data when they count in even steps. */
class Categories {
  readonly labels: Label[];
  private readonly places: Map<string, number>;
  private readonly counting?: { prefix: string; first: number; step: number };

  constructor(
    rows: readonly Row[],
    private readonly reader: DgmoReader,
  ) {
    this.labels = rows.map(({ label }) => label);
    this.places = new Map(rows.map(({ name }, index) => [name.text, index] as const).reverse());
    const [[, prefix = '', first] = [], [, , second] = []] = rows
      .slice(0, 2)
      .map(({ name }) => COUNTED.exec(name.text) ?? []);
    const step = Number(second) - Number(first);
    const counts = step > 0 && rows.every(({ name }, index) => name.text === prefix + (Number(first) + index * step));
    if (counts) this.counting = { prefix, first: Number(first), step };
  }

  /** `era FROM -> TO Name (colour)`, where FROM and TO may hold spaces. */
  era(written: Slice): XyBand[] {
    const { report } = this.reader;
    const { name: text, hue } = takeColor(written, report);
    const [start, rest] = cut(text, '->');
    if (!rest?.text) return report.fail('syntax', 'Expected "era FROM -> TO Name".', written);
    const ends = wordsOf(rest)
      .slice(0, MAX_LABEL_WORDS)
      .map(({ end }) => part(rest, 0, end - rest.start));
    const end = ends.findLast((candidate) => this.placeOf(candidate) !== undefined) ?? ends[0] ?? rest;
    const [from, to] = [this.placeOf(start), this.placeOf(end)];
    if (from === undefined || to === undefined) {
      const missing = from === undefined ? start : end;
      const message = `No row is labelled ${quoted(missing.text)}, so this era is not drawn.`;
      report.warn('unknown-label', message, missing, didYouMean(missing.text, this.places.keys()));
      return [];
    }
    this.reach(Math.max(from, to), written);
    const label = this.reader.label(part(rest, end.text.length));
    return [{ from: Math.min(from, to), to: Math.max(from, to), label, hue }];
  }

  private placeOf({ text }: Slice): number | undefined {
    const [, prefix, number] = COUNTED.exec(text) ?? [];
    const { counting } = this;
    if (!counting || prefix !== counting.prefix) return this.places.get(text);
    const place = (Number(number) - counting.first) / counting.step;
    return Number.isInteger(place) && place >= 0 ? place : undefined;
  }

  private reach(place: number, span: Slice): void {
    const { counting, labels } = this;
    this.reader.report.limit('nodes', place, span);
    while (counting && labels.length <= place) {
      labels.push(plainLabel(counting.prefix + (counting.first + labels.length * counting.step)));
    }
  }
}

function parseXy(reader: DgmoReader): XyDiagram {
  const { options, keyword } = reader;
  const type = keyword.text.toLowerCase();
  const mark = type.startsWith('bar') ? 'bar' : type === 'area' ? 'area' : 'line';
  const { rows, columns } = readTable(reader);
  const categories = new Categories(rows, reader);
  const bands: XyBand[] = [];
  reader.each(options.all('era'), ({ value }) => bands.push(...categories.era(value)));
  const showValues = options.flag('value') ?? (mark === 'bar' && rows.length * columns.length <= MAX_WRITTEN_VALUES);

  const colored = rows.find(({ hue }) => hue);
  const hasOwnColors = type === 'bar' && columns.length === 1;
  if (colored && !hasOwnColors) {
    reader.report.warn('no-effect', 'Colour belongs to a series here; that of a row is ignored.', colored.name);
  }
  const hues = colored && hasOwnColors ? rows.map(({ hue }) => hue ?? null) : undefined;
  return {
    kind: 'xychart',
    type,
    categories: categories.labels,
    series: columns.map((column) => ({ ...column, mark, showValues, hues })),
    x: { title: reader.optionLabel('x-label', 'xlabel') },
    y: { title: reader.optionLabel('y-label', 'ylabel') },
    horizontal: options.flag('orientation-horizontal'),
    bars: type === 'bar-stacked' ? 'stacked' : 'grouped',
    bands,
  };
}

function parseRadar(reader: DgmoReader): RadarDiagram {
  const { rows, columns } = readTable(reader);
  const axes = rows.map(({ label }) => label);
  const colored = rows.find(({ hue }) => hue);
  if (colored) reader.report.warn('no-effect', 'An axis of a radar chart has no colour of its own.', colored.name);
  return { kind: 'radar', type: 'radar', axes, series: columns, grid: 'polygon', tension: 0 };
}

export const AXIS_OPTIONS = { 'x-label': 'value', 'y-label': 'value', xlabel: 'value', ylabel: 'value' } as const;

export const SERIES_TYPES: readonly DgmoType[] = [
  {
    keywords: ['bar', 'bar-stacked', 'line', 'multi-line', 'area'],
    options: { ...AXIS_OPTIONS, series: 'block', era: 'value', value: 'toggle', 'orientation-horizontal': 'toggle' },
    parse: parseXy,
  },
  { keywords: ['radar'], options: { series: 'block' }, parse: parseRadar },
];
