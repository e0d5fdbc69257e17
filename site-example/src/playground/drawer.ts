import type { Sketch } from './link.ts';
import type { Outcome } from './worker.ts';

/** Draws in a worker, so that typing never waits. Of the sketches that arrive while it is busy, only the last is drawn. */
export function startDrawer(
  show: (outcome: Outcome) => void,
  fail: (reason: string) => void,
): (sketch: Sketch) => void {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  let busy = false;
  let waiting: Sketch | undefined;

  function draw(sketch: Sketch): void {
    waiting = busy ? sketch : undefined;
    if (!busy) worker.postMessage(sketch);
    busy = true;
  }

  worker.addEventListener('message', ({ data }: MessageEvent<Outcome>) => {
    busy = false;
    if (waiting) draw(waiting);
    else show(data);
  });
  worker.addEventListener('error', ({ message }) => {
    busy = false;
    waiting = undefined;
    fail(message ?? 'It could not be loaded.');
  });
  return draw;
}
