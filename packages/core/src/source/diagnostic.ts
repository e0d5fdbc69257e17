/** A problem in a diagram. Lines and columns are 1-based, in the author's own text. */
export interface Diagnostic {
  /** An error stops the drawing; a warning does not. */
  readonly severity: 'error' | 'warning';
  /** A stable name for the kind of problem, such as `unknown-shape`. */
  readonly code: string;
  readonly message: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  /** The column just past the last character concerned. */
  readonly endColumn: number;
  /** How to mend it, when there is something to say. */
  readonly hint?: string;
}

/** Thrown for source that cannot be drawn. */
export class DiagramError extends Error {
  override readonly name = 'DiagramError';
  /** Every error and warning found, in source order. */
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[], options?: ErrorOptions) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    super(errors.map(summarise).join('\n'), options);
    this.diagnostics = diagnostics;
  }
}

function summarise({ line, column, message, hint }: Diagnostic): string {
  return `${line}:${column} ${message}${hint ? ` ${hint}` : ''}`;
}
