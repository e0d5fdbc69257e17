import type { Label } from '../../../model/label.js';
import type { RadarDiagram, RadarSeries } from '../../../model/radar.js';
import { quoted, type Reporter } from '../../../source/reporter.js';
import type { Scanner } from '../../../source/scanner.js';
import type { Slice } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import { ChartSettings } from '../chart/settings.js';
import { eatString, expectStatement, takeList, takeNumber } from '../chart/values.js';
import type { MermaidFamily } from '../family.js';
import type { MermaidReader } from '../reader.js';

const ID = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_-]*/uy;
const KEYED_ENTRY = /[\p{L}_"']|[\p{N}][\p{L}\p{N}_-]*[^\S\n]*:/uy;
const STATEMENTS = ['title', 'axis', 'curve', 'showLegend', 'max', 'min', 'graticule', 'ticks'];
const MAX_RINGS = 32;

interface Named {
  readonly id: Slice;
  readonly label: Label;
}

interface Curve extends Named {
  readonly entries: readonly { readonly axis?: Slice; readonly value: number }[];
}

interface Options {
  showLegend?: boolean;
  min?: number;
  max?: number;
  rings?: number;
  grid?: RadarDiagram['grid'];
}

function takeNamed(reader: MermaidReader, what: string): Named {
  const { scanner } = reader;
  scanner.skipSpaces();
  const id = eatString(scanner) ?? scanner.expect(ID, `the name of ${what}`);
  if (!scanner.eat(/[^\S\n]*\[[^\S\n]*/y)) return { id, label: reader.label(id) };
  const label = reader.label(eatString(scanner) ?? scanner.expect(/[^\]\n]+/y, 'a label'));
  scanner.expect(/[^\S\n]*\]/y, '"]" after the label');
  return { id, label };
}

function takeCurve(reader: MermaidReader): Curve {
  const { scanner } = reader;
  const named = takeNamed(reader, 'a curve');
  scanner.expect(/\s*\{/y, 'values in { }');
  const entries = takeList(scanner, '}', () => {
    const axis = scanner.sees(KEYED_ENTRY) ? (eatString(scanner) ?? scanner.eat(ID)) : undefined;
    if (axis) scanner.eat(/[^\S\n]*:/y);
    return { axis, value: takeNumber(scanner) };
  });
  return { ...named, entries };
}

function takeRings(scanner: Scanner): number {
  const start = scanner.offset;
  const asked = takeNumber(scanner);
  const rings = Math.max(0, Math.min(MAX_RINGS, Math.round(asked)));
  if (rings !== asked) scanner.report.warn('out-of-range', `${rings} rings are drawn.`, scanner.since(start));
  return rings;
}

function takeOption(scanner: Scanner): Options {
  const takeWord = (words: RegExp, what: string): string => {
    scanner.skipSpaces();
    return scanner.expect(words, what).text.toLowerCase();
  };
  if (scanner.eatWord('max')) return { max: takeNumber(scanner) };
  if (scanner.eatWord('min')) return { min: takeNumber(scanner) };
  if (scanner.eatWord('ticks')) return { rings: takeRings(scanner) };
  if (scanner.eatWord('showLegend')) return { showLegend: takeWord(/true|false/iy, 'true or false') === 'true' };
  if (scanner.eatWord('graticule')) {
    return { grid: takeWord(/circle|polygon/iy, 'circle or polygon') === 'circle' ? 'circle' : 'polygon' };
  }
  return expectStatement(scanner, STATEMENTS);
}

/** A curve's values in the order of the axes. One that is missing is drawn at the centre. */
function seriesOf(curve: Curve, axes: readonly Named[], { min, max }: Options, report: Reporter): RadarSeries {
  const ids = new Set(axes.map(({ id }) => id.text));
  const byAxis = new Map<string, number>();
  for (const { axis, value } of curve.entries) {
    if (axis && !ids.has(axis.text)) {
      report.error('unknown-id', `There is no axis ${quoted(axis.text)}.`, axis, didYouMean(axis.text, ids));
    }
    if (axis) byAxis.set(axis.text, value);
  }
  const name = quoted(curve.id.text);
  const inOrder = curve.entries.filter(({ axis }) => !axis);
  if (curve.entries.length !== axes.length) {
    const message = `The curve ${name} has ${curve.entries.length} values for ${axes.length} axes.`;
    report.warn('value-count', message, curve.id);
  }
  if (curve.entries.some(({ value }) => value < (min ?? value) || value > (max ?? value))) {
    report.warn('out-of-range', `The curve ${name} goes past min or max, and is drawn only up to there.`, curve.id);
  }
  const values = axes.map(({ id }, index) => byAxis.get(id.text) ?? inOrder[index]?.value ?? min ?? 0);
  return { name: curve.label, values };
}

function readLook(reader: MermaidReader, { showLegend, grid }: Options): Partial<RadarDiagram> {
  const { config } = reader;
  const settings = new ChartSettings(reader);
  const variables = config.under('themeVariables.radar');
  const tension = config.number('radar.curveTension', 0, 1);
  return {
    ...settings.size('radar.width', 'radar.height'),
    tension: grid === 'polygon' ? 0 : tension,
    spokeScale: config.number('radar.axisScaleFactor', 0, 4),
    labelScale: config.number('radar.axisLabelFactor', 0, 4),
    spokes: settings.ruling('radar.axisColor', 'themeVariables.radar.axisStrokeWidth'),
    ringLines: settings.ruling('radar.graticuleColor', 'themeVariables.radar.graticuleStrokeWidth'),
    ringOpacity: variables.number('graticuleOpacity', 0, 1),
    fillOpacity: variables.number('curveOpacity', 0, 1),
    lineWidth: variables.number('curveStrokeWidth', 0, 24),
    axisText: { fontSize: settings.fontSize('themeVariables.radar.axisLabelFontSize') },
    legendText: { fontSize: settings.fontSize('themeVariables.radar.legendFontSize'), hidden: showLegend === false },
    legendMarkSize: variables.number('legendBoxSize', 2, 48),
  };
}

function parse(reader: MermaidReader): RadarDiagram {
  const { scanner, report } = reader;
  const axes: Named[] = [];
  const curves: Curve[] = [];
  const options: Options = {};
  scanner.eat(/[^\S\n]*:/y);
  reader.eachStatement(() => {
    const keyword = (scanner.eatWord('axis') ?? scanner.eatWord('curve'))?.text.toLowerCase();
    do {
      if (keyword === 'axis') axes.push(takeNamed(reader, 'an axis'));
      else if (keyword === 'curve') curves.push(takeCurve(reader));
      else Object.assign(options, takeOption(scanner));
      report.limit('nodes', Math.max(1, axes.length) * Math.max(1, curves.length), scanner.here);
    } while (scanner.eat(/[^\S\n]*,[^\S\n]*/y) && !scanner.atLineEnd);
  });

  const { min, max, rings, grid = 'circle' } = options;
  if (max !== undefined && max <= (min ?? 0)) {
    report.error('bad-value', `max must be greater than min, which is ${min ?? 0}.`, reader.keyword);
  }
  const series = curves.map((curve) => seriesOf(curve, axes, options, report));
  const labels = axes.map(({ label }) => label);
  return { kind: 'radar', type: 'radar', ...readLook(reader, options), axes: labels, series, min, max, rings, grid };
}

export const radar: MermaidFamily = { keywords: ['radar'], parse };
