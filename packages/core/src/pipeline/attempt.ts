import { type Diagnostic, DiagramError } from '../source/diagnostic.js';
import { DEFAULT_LIMITS, type Limits } from '../source/limits.js';
import { normalise } from '../source/normalise.js';
import { Abort, Reporter } from '../source/reporter.js';
import { layered } from './options.js';

/** Stops the pipeline if a step has recorded an error and gone on. */
export function stopOnErrors(report: Reporter): void {
  if (report.hasErrors) throw new Abort(true);
}

/** Runs steps of the pipeline on normalised text. Whatever goes wrong comes out as a `DiagramError`. */
export function attempt<Result>(
  source: string,
  limits: Partial<Limits> | undefined,
  steps: (text: string, report: Reporter) => Result,
): { result: Result; diagnostics: Diagnostic[] } {
  const normal = normalise(source);
  const report = new Reporter(normal, layered(DEFAULT_LIMITS, limits));
  try {
    const result = steps(normal.text, report);
    stopOnErrors(report);
    return { result, diagnostics: report.diagnostics };
  } catch (thrown) {
    if (thrown instanceof Abort) throw new DiagramError(report.diagnostics);
    const internal: Diagnostic = {
      severity: 'error',
      code: 'internal',
      message: `The diagram could not be drawn: ${thrown instanceof Error ? thrown.message : String(thrown)}`,
      hint: 'This is a fault in Inkfence. Please report it with the source of the diagram.',
      ...{ line: 1, column: 1, endLine: 1, endColumn: 1 },
    };
    throw new DiagramError([internal, ...report.diagnostics], { cause: thrown });
  }
}
