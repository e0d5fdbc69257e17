import { quantileSorted } from 'd3-array';
import type { PlotDiagram, PlotSeries, Trace } from '../../../model/plot.js';
import { quoted } from '../../../source/reporter.js';
import { subSlice } from '../../../source/span.js';
import { takeColor } from '../colors.js';
import type { DgmoReader, DgmoType } from '../reader.js';
import { cut, flatLines, part } from '../text.js';
import { type Formula, readFormula } from './expression.js';
import { AXIS_OPTIONS } from './series.js';

type Range = readonly [number, number];

const USUAL_RANGE: Range = [-10, 10];
const STEPS = 400;
const MAX_FUNCTIONS = 64;
const LARGEST = 1e100;
const SPIKE = 8;
const HALVINGS = 12;
/** Near a pole, the y axis leaves out this share of the values at each end. */
const POLE_SHARE = 0.06;

function rangeOf({ options, report }: DgmoReader): Range {
  const written = options.value('x');
  if (!written) return USUAL_RANGE;
  const [low, high] = cut(written, ' to ');
  if (!high) return report.fail('syntax', 'Expected a range, as in "x 0 to 10".', written);
  const [from = 0, to = 0] = [low, high].map((end) => readFormula(end, report)(Number.NaN));
  if (from < to && to - from < LARGEST && to - from > 1 / LARGEST) return [from, to];
  return report.fail(
    'bad-value',
    `${quoted(written.text)} is not a range from a lower number to a higher one.`,
    written,
  );
}

/**
 * How much of the rise between two places is left when they are brought together: next to none, where a curve is
 * unbroken.
 */
function jumpBetween(formula: Formula, from: number, to: number): number {
  let [left, right, atLeft, atRight] = [from, to, formula(from), formula(to)];
  const rise = Math.abs(atRight - atLeft);
  for (let step = 0; step < HALVINGS && Math.abs(atRight - atLeft) > rise * 0.6; step++) {
    const middle = (left + right) / 2;
    const value = formula(middle);
    if (!Number.isFinite(value)) return Number.POSITIVE_INFINITY;
    if (Math.abs(value - atLeft) > Math.abs(atRight - value)) [right, atRight] = [middle, value];
    else [left, atLeft] = [middle, value];
  }
  return Math.abs(atRight - atLeft) / (rise || 1);
}

/** Whether x is on a pole, where rounding gives a huge number in place of none: `tan(pi / 2)`. */
function isSpike(formula: Formula, x: number, step: number): boolean {
  const [before, here, beyond] = [x - step / 16, x, x + step / 16].map((at) => Math.abs(formula(at)));
  return (here ?? 0) > Math.max(1, SPIKE * Math.max(before ?? 0, beyond ?? 0));
}

/** The unbroken stretches of a function's graph, and whether it runs off to infinity between them. */
function sample(formula: Formula, [from, to]: Range): { traces: Trace[]; hasPole: boolean } {
  const traces: [number, number][][] = [];
  let hasPole = false;
  let last: [number, number] | undefined;
  for (let step = 0; step <= STEPS; step++) {
    const x = from + ((to - from) * step) / STEPS;
    const y = formula(x);
    if (!(Math.abs(y) < LARGEST) || isSpike(formula, x, (to - from) / STEPS)) {
      hasPole ||= !Number.isNaN(y);
      last = undefined;
      continue;
    }
    const jump = last ? jumpBetween(formula, last[0], x) : 1;
    hasPole ||= jump > 4;
    last = [x, y];
    if (jump > 0.6) traces.push([last]);
    else traces.at(-1)?.push(last);
  }
  return { traces, hasPole };
}

/** The values that the y axis shows of one function. */
function reachOf(traces: readonly Trace[], hasPole: boolean): number[] {
  const heights = traces.flatMap((trace) => trace.map(([, y]) => y)).sort((a, b) => a - b);
  const at = (share: number): number => quantileSorted(heights, share) ?? 0;
  if (!hasPole) return [at(0), at(1)];
  const [low, high] = [at(POLE_SHARE), at(1 - POLE_SHARE)];
  return [Math.max(at(0), low - (high - low) / 4), Math.min(at(1), high + (high - low) / 4)];
}

function parseFunctions(reader: DgmoReader): PlotDiagram {
  const { report } = reader;
  const range = rangeOf(reader);
  const lines = flatLines(reader.body);
  if (lines.length > MAX_FUNCTIONS)
    report.fail('limit', `A plot may have ${MAX_FUNCTIONS} functions.`, lines[MAX_FUNCTIONS]);
  report.limit('nodes', lines.length);
  const series: PlotSeries[] = [];
  const reach: number[] = [];
  reader.each(lines, (line) => {
    const colon = line.text.lastIndexOf(':');
    const { name, hue } = colon < 0 ? { name: line, hue: undefined } : takeColor(part(line, 0, colon), report);
    const { traces, hasPole } = sample(readFormula(subSlice(line, colon + 1), report), range);
    if (traces.length) reach.push(...reachOf(traces, hasPole));
    else report.warn('no-effect', `${quoted(name.text)} has no value anywhere in the range of x.`, line);
    series.push({ name: reader.label(name), hue, points: [], traces });
  });
  reader.require(series.length, 'a function, such as "Square: x^2"');
  return {
    kind: 'plot',
    type: 'function',
    series,
    x: { title: reader.optionLabel('x-label', 'xlabel'), range },
    y: { title: reader.optionLabel('y-label', 'ylabel') },
    yReach: reach.length ? [Math.min(...reach), Math.max(...reach)] : undefined,
  };
}

export const functionType: DgmoType = {
  keywords: ['function'],
  options: { ...AXIS_OPTIONS, x: 'value' },
  parse: parseFunctions,
};
