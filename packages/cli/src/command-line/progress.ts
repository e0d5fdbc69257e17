import { isInteractive, printable, showStatus, tell } from './terminal.js';

/** A terminal redraws one line; a log gains one each time. A run shorter than this shows nothing. */
const INTERVAL_MILLISECONDS = { terminal: 200, log: 5000 };

/** Shows how far a long run has come. */
export class Progress {
  private readonly started = performance.now();
  private lastShown = this.started;
  private count = 0;

  constructor(
    private readonly total: number,
    private readonly isQuiet = false,
  ) {}

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  advance(name: string): void {
    this.count++;
    const isTerminal = isInteractive(process.stderr);
    if (this.isQuiet || performance.now() - this.lastShown < INTERVAL_MILLISECONDS[isTerminal ? 'terminal' : 'log'])
      return;
    this.lastShown = performance.now();
    (isTerminal ? showStatus : tell)(printable(`[${this.count}/${this.total}] ${name}`));
  }
}
