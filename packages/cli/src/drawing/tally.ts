import { formatProblem, type Problem } from '@inkfence/fence';
import { EXIT, type ExitCode, Failure } from '../command-line/exit.js';
import { counted, printable, styled, tell } from '../command-line/terminal.js';

const COLORS = { error: 'red', warning: 'yellow' } as const;

export function isError({ severity }: Problem): boolean {
  return severity === 'error';
}

function tellProblem(problem: Problem): void {
  const mark = (text: string): string => styled(process.stderr, COLORS[problem.severity], text);
  const text = printable(formatProblem(problem));
  tell(`${text.replace(/(?<=: )(?:error|warning)(?=: )/, mark).replace(/(?<=\| +)\^+$/m, mark)}\n`);
}

/** Tells of problems as they are found, and keeps the count for the summary and the exit code. */
export class Tally {
  diagrams = 0;
  errors = 0;
  warnings = 0;
  failures = 0;

  constructor(private readonly onProblem: (problem: Problem) => void = tellProblem) {}

  add(diagrams: number, problems: readonly Problem[]): void {
    this.diagrams += diagrams;
    for (const problem of problems) {
      if (isError(problem)) this.errors++;
      else this.warnings++;
      this.onProblem(problem);
    }
  }

  /** Does the work on one file. If that file cannot be read or written, the others still are. */
  async attempt(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (thrown) {
      if (!(thrown instanceof Failure)) throw thrown;
      this.fail(thrown.message);
    }
  }

  fail(message: string): void {
    this.failures++;
    tell(`inkfence: ${printable(message)}`);
  }

  /** Such as "2 errors, 1 warning". */
  get verdict(): string {
    const counts = Object.entries({ error: this.errors, warning: this.warnings, 'failed file': this.failures });
    const parts = counts.filter(([, count]) => count > 0).map(([noun, count]) => counted(count, noun));
    return parts.join(', ') || 'no problems';
  }

  exitCode(strict = false): ExitCode {
    if (this.failures) return EXIT.environment;
    return this.errors || (strict && this.warnings) ? EXIT.diagram : EXIT.success;
  }
}
