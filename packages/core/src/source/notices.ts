import type { Reporter } from './reporter.js';
import type { Span } from './span.js';

/** A hint can be slow to find, and the reporter keeps no more warnings than this. */
const MAX_HINTS = 100;

/** Warns about each thing that is not drawn only where it is first met, however often it is written. */
export class Notices {
  private readonly given = new Set<string>();

  constructor(readonly report: Reporter) {}

  warn(code: string, message: string, span?: Span, hint?: () => string | undefined): void {
    if (this.given.has(message)) return;
    this.given.add(message);
    this.report.warn(code, message, span, this.given.size <= MAX_HINTS ? hint?.() : undefined);
  }

  noEffect(message: string, span?: Span): void {
    this.warn('no-effect', message, span);
  }
}
