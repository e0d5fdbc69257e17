import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Job, Outcome } from './worker.js';

export interface Measurement extends Outcome {
  /** The whole process, from its start to its exit. */
  readonly seconds: number;
}

const WORKER = fileURLToPath(new URL('worker.js', import.meta.url));

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;
}

export function measure(job: Job): Measurement {
  const start = performance.now();
  const printed = execFileSync(process.execPath, [WORKER], { input: JSON.stringify(job), encoding: 'utf8' });
  return { ...(JSON.parse(printed) as Outcome), seconds: (performance.now() - start) / 1000 };
}

/** The median of several runs of each job. The jobs take turns, so that a busy moment touches them all. */
export function measureSideBySide(jobs: readonly Job[], runs: number): Measurement[] {
  const rounds = Array.from({ length: runs }, () => jobs.map(measure));
  return jobs.map((_, index) => {
    const own = rounds.flatMap((round) => round[index] ?? []);
    const seconds = median(own.map((run) => run.seconds));
    return { bytes: own[0]?.bytes ?? [], seconds, peakMegabytes: median(own.map((run) => run.peakMegabytes)) };
  });
}
