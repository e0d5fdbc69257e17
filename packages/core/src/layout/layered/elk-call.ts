import type { ElkNode } from 'elkjs/lib/elk-api.js';
import { type ElkWorker, loadElkWorker } from './load-elk.cjs';

let worker: ElkWorker | undefined;

function startWorker(): ElkWorker {
  const started = new (loadElkWorker())();
  started.onmessage = (): void => undefined;
  started.dispatcher.dispatch({ data: { cmd: 'register', algorithms: ['layered'] } });
  return started;
}

/** Runs ELK's layered algorithm, which writes its result into `graph`. It may throw. */
export function runElk(graph: ElkNode): void {
  worker ??= startWorker();
  worker.dispatcher.dispatch({ data: { cmd: 'layout', graph } });
}
