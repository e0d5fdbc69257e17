import type { Diagnostic } from '@inkfence/core';

/** A diagnostic whose lines and columns are those of the Markdown file. */
export interface Problem extends Diagnostic {
  /** The path of the file, if the host tells it. */
  readonly file?: string;
  /** The lines around the place, numbered, with carets under it. */
  readonly frame: string;
}

/** The message with its hint. */
export function explain({ message, hint }: Diagnostic): string {
  return hint ? `${message} ${hint}` : message;
}

/** `file:line:column: severity: message [code]`, which editors and terminals link, and the code frame. */
export function formatProblem(problem: Problem): string {
  const { file, line, column, severity, code, frame } = problem;
  return `${file ?? '<markdown>'}:${line}:${column}: ${severity}: ${explain(problem)} [inkfence/${code}]\n${frame}`;
}

/** Thrown for a fence that cannot be drawn, under `onError: 'throw'`. */
export class FenceError extends Error {
  override readonly name = 'FenceError';
  /** Every error and warning of the fence. */
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    const errors = problems.filter(({ severity }) => severity === 'error');
    super(errors.map(formatProblem).join('\n'));
    this.problems = problems;
  }
}
