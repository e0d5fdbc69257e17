import type { Diagnostic } from './diagnostic.js';
import { LIMIT_UNITS, type Limits } from './limits.js';
import type { NormalSource } from './normalise.js';
import type { Span } from './span.js';

const MAX_ERRORS = 20;
const MAX_WARNINGS = 100;
const MAX_QUOTED = 40;

/** Where to report a problem that belongs to no one place, such as a bad option. */
export const WHOLE_DIAGRAM: Span = { start: 0, end: 0 };

/** Unwinds a parser after its error is on record. A fatal one also passes through `recover`. */
export class Abort {
  constructor(readonly fatal: boolean) {}
}

/** The author's text in quotes, on one line and short enough for a message. */
export function quoted(text: string): string {
  const short = text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;
  return `"${short.replace(/\p{Cc}+/gu, ' ')}"`;
}

/** Collects the diagnostics of one diagram. Messages are whole sentences. */
export class Reporter {
  private readonly found = new Map<string, Diagnostic>();
  private errors = 0;
  private warnings = 0;

  constructor(
    private readonly source: NormalSource,
    readonly limits: Limits,
  ) {}

  get hasErrors(): boolean {
    return this.errors > 0;
  }

  /** Everything reported so far, in source order. */
  get diagnostics(): Diagnostic[] {
    return [...this.found.values()].sort((a, b) => a.line - b.line || a.column - b.column);
  }

  warn(code: string, message: string, span: Span = WHOLE_DIAGRAM, hint?: string): void {
    if (this.warnings > MAX_WARNINGS) return;
    if (this.warnings === MAX_WARNINGS) {
      this.add('warning', 'too-many-warnings', 'There are more warnings from here on.', span);
    } else {
      this.add('warning', code, message, span, hint);
    }
  }

  /** Records an error and lets the caller go on, to find more. */
  error(code: string, message: string, span: Span = WHOLE_DIAGRAM, hint?: string): void {
    this.add('error', code, message, span, hint);
    if (this.errors >= MAX_ERRORS) throw new Abort(true);
  }

  /** Records an error and leaves the current statement, for the nearest `recover`. */
  fail(code: string, message: string, span: Span = WHOLE_DIAGRAM, hint?: string): never {
    this.error(code, message, span, hint);
    throw new Abort(false);
  }

  /** A view of this reporter whose errors are only warnings, for a part that the picture can do without. */
  lenient(): Reporter {
    const view = new Reporter(this.source, this.limits);
    view.add = (_severity, code, message, span, hint): void => this.warn(code, message, span, hint);
    view.limit = (name, count, span): void => this.limit(name, count, span);
    view.limitExpansion = (cause, count, span): void => this.limitExpansion(cause, count, span);
    return view;
  }

  /** Runs `step`. If it fails, runs `skip` so that parsing can resume at the next statement. */
  recover(step: () => void, skip?: () => void): void {
    try {
      step();
    } catch (thrown) {
      if (!(thrown instanceof Abort) || thrown.fatal) throw thrown;
      skip?.();
    }
  }

  /** Refuses the diagram when `count` is past a limit. Call it before expanding anything. */
  limit(name: keyof Limits, count: number, span: Span = WHOLE_DIAGRAM): void {
    if (count <= this.limits[name]) return;
    const message = `The diagram has more than ${this.limits[name]} ${LIMIT_UNITS[name]}.`;
    this.add('error', 'limit', message, span, `Split it, or raise the option limits.${name}.`);
    throw new Abort(true);
  }

  /** Refuses a short source that `cause`, such as "Its globs", makes as much work as `count` characters would. */
  limitExpansion(cause: string, count: number, span: Span = WHOLE_DIAGRAM): void {
    if (count <= this.limits.source) return;
    const message = `${cause} expand the diagram past the limit of ${this.limits.source} characters.`;
    this.add('error', 'limit', message, span, 'Repeat less, split the diagram, or raise the option limits.source.');
    throw new Abort(true);
  }

  private add(severity: Diagnostic['severity'], code: string, message: string, span: Span, hint?: string): void {
    const key = `${span.start} ${message}`;
    if (this.found.has(key)) return;
    const { line, column } = this.source.positionAt(span.start);
    const end = this.source.positionAt(Math.max(span.start, span.end));
    const place = { line, column, endLine: end.line, endColumn: end.column };
    this.found.set(key, { severity, code, message, ...place, ...(hint ? { hint } : {}) });
    if (severity === 'error') this.errors++;
    else this.warnings++;
  }
}
