import { extent, nice, ticks } from 'd3-array';
import { formatValue } from './numbers.js';

/** The values at the two ends of an axis, in either order. */
export type Domain = readonly [number, number];

export interface ValueTick {
  readonly value: number;
  readonly label: string;
}

const LARGE_UNITS = [
  { size: 1e12, suffix: 'T' },
  { size: 1e9, suffix: 'B' },
  { size: 1e6, suffix: 'M' },
];
/** Smaller numbers, which may be years, have no comma. */
const GROUPED_FROM = 10_000;

/** Maps `domain` onto the pixels from `start` to `end`. A domain of one value maps to the middle. */
export function linearScale([first, last]: Domain, start: number, end: number): (value: number) => number {
  return (value) => start + (end - start) * (first === last ? 0.5 : (value - first) / (last - first));
}

/** The lowest and the highest of the values; 0 and 1 when there are none. */
export function extentOf(values: readonly number[]): Domain {
  const [low = 0, high = 1] = extent(values);
  return [low, high];
}

/** A domain with round ends that holds all the values, for an axis of about `tickCount` ticks. */
export function niceDomain(values: readonly number[], tickCount: number): Domain {
  const [low, high] = extentOf(values);
  if (low < high) return nice(low, high, tickCount);
  return low === 0 ? [0, 1] : nice(Math.min(0, low), Math.max(0, low), tickCount);
}

/** About `count` round values of a domain, with labels in one unit. `whole` leaves out fractions. */
export function valueTicks([first, last]: Domain, count: number, whole = false): ValueTick[] {
  const round = ticks(first, last, count);
  const integers = round.filter(Number.isInteger);
  const values = whole && integers.length > 1 ? integers : round.length ? round : [first, last];
  const reach = Math.max(Math.abs(first), Math.abs(last));
  const step = Math.abs((values[1] ?? 0) - (values[0] ?? 0));
  const unit = LARGE_UNITS.find(({ size }) => reach >= size && reach < size * 1000 && step >= size / 100);
  return values.map((value) => {
    if (unit && value) return { value, label: formatValue(value / unit.size, { suffix: unit.suffix }) };
    const label = reach >= 1e15 && step >= 1e12 && value ? formatValue(value, { notation: 'exponent' }) : undefined;
    return { value, label: label ?? formatValue(value, { grouped: reach >= GROUPED_FROM }) };
  });
}
