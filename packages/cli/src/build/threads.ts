import { realpathSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import type { Flags } from '../command-line/flags.js';
import { type BuildContext, buildSettings, type Outcome, runJob } from './jobs.js';
import type { Job } from './plan.js';

/** A thread must load and warm up its own layout engine, which only a long build repays. */
const LONG_BUILD_MILLISECONDS = 5000;
/** The first jobs are slow, and say little about the rest. */
const WARM_UP_MILLISECONDS = 2000;
const MAX_THREADS = 8;

/** The work that all threads share. Each takes its next job itself, so none waits for another. */
interface Queue {
  readonly jobs: readonly Job[];
  readonly flags: Flags;
  /** One number in shared memory: the index of the next job. */
  readonly cursor: Int32Array;
}

type Report = readonly [index: number, outcome: Outcome];

/** Undefined when no job is left. */
async function runNext({ jobs, cursor }: Queue, context: BuildContext): Promise<Report | undefined> {
  const index = Atomics.add(cursor, 0, 1);
  const job = jobs[index];
  return job && [index, await runJob(job, context)];
}

/** The life of a worker thread. */
export async function work(): Promise<void> {
  const queue = workerData as Queue;
  const context = { flags: queue.flags, settings: await buildSettings(queue.flags) };
  for (let report = await runNext(queue, context); report; report = await runNext(queue, context)) {
    parentPort?.postMessage(report);
  }
}

function threadsWanted({ jobs, flags, cursor }: Queue, elapsed: number): number {
  const taken = Atomics.load(cursor, 0);
  const left = jobs.length - taken;
  if (flags.threads) return Math.min(flags.threads, left);
  if (elapsed < WARM_UP_MILLISECONDS || (elapsed / taken) * left < LONG_BUILD_MILLISECONDS) return 1;
  // One core is left to V8, which compiles and collects garbage beside the drawing.
  return Math.min(availableParallelism() - 1, MAX_THREADS, left);
}

/** Runs jobs on this thread, and on more once that pays. The outcomes come in the order of the jobs. */
export async function* runJobs(jobs: readonly Job[], context: BuildContext): AsyncGenerator<[Job, Outcome]> {
  const queue: Queue = { jobs, flags: context.flags, cursor: new Int32Array(new SharedArrayBuffer(4)) };
  const outcomes = new Map<number, Outcome>();
  const workers: Worker[] = [];
  const started = performance.now();
  let crash: unknown;
  let wake = (): void => {};

  function record([index, outcome]: Report): void {
    outcomes.set(index, outcome);
    wake();
  }

  function startWorker(): Worker {
    const worker = new Worker(realpathSync(process.argv[1] ?? ''), { workerData: queue });
    return worker.on('message', record).on('error', (error) => {
      crash = error;
      wake();
    });
  }

  /** Runs a job if one is left, or else waits for a worker's. */
  async function advance(): Promise<void> {
    if (crash) throw crash;
    while (workers.length + 1 < threadsWanted(queue, performance.now() - started)) workers.push(startWorker());
    const woken = new Promise<void>((resolve) => {
      wake = resolve;
    });
    const report = await runNext(queue, context);
    if (report) record(report);
    await woken;
    if (workers.length) await nextTurn();
  }

  try {
    for (const [index, job] of jobs.entries()) {
      while (!outcomes.has(index)) await advance();
      yield [job, outcomes.get(index) as Outcome];
      outcomes.delete(index);
    }
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
