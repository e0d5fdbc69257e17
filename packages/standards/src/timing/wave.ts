import { quoted, type Reporter, type Slice } from '@inkfence/core/extend';
import type { Segment, Signal } from './model.js';

const STATES = '01hHlLpPnNxzud=23456789';
const HINT = 'Use 0 1 h l H L for levels, p n P N for clocks, = or 2 to 9 for data, x z u d, "." and "|".';

export function isData(state: string): boolean {
  return /[=2-9]/.test(state);
}

export interface WaveOptions {
  readonly data: readonly Slice[];
  readonly period: number;
  /** The cycles by which the wave is moved earlier. */
  readonly phase: number;
}

/** Wave characters to segments. Each data character takes the next value, and `.` and `|` prolong a state. */
export function readWave(
  wave: Slice,
  { data, period, phase }: WaveOptions,
  report: Reporter,
): Pick<Signal, 'segments' | 'gaps'> {
  const segments: Segment[] = [];
  const gaps: number[] = [];
  let used = 0;
  for (let index = 0; index < wave.text.length; index++) {
    const written = wave.text.charAt(index);
    const character = /[XZ]/.test(written) ? written.toLowerCase() : written;
    const [start, end] = [index * period - phase, (index + 1) * period - phase];
    const last = segments.at(-1);
    if (character === '|') gaps.push((start + end) / 2);
    if (character === '.' || character === '|' || (character === last?.state && !isData(character))) {
      if (last) segments[segments.length - 1] = { ...last, end };
      else segments.push({ state: 'x', start, end });
    } else if (STATES.includes(character)) {
      segments.push({ state: character, start, end, data: isData(character) ? data[used++]?.text : undefined });
    } else {
      const span = { start: wave.start + index, end: wave.start + index + 1 };
      report.fail('unknown-wave', `${quoted(character)} is not a wave character.`, span, HINT);
    }
  }
  const spare = data[used];
  if (spare) {
    const message = `The wave has no data segment for ${quoted(spare.text)} or any value after it.`;
    report.warn('unused-data', message, spare, 'Each "=" or digit from 2 to 9 takes one value.');
  }
  return { segments, gaps };
}
