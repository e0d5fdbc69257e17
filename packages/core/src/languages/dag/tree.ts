import type { Slice } from '../../source/span.js';

export interface Answer {
  /** `yes`, `no`, or a letter from A to F. */
  readonly key: Slice;
  readonly label?: Slice;
  /** Where it leads; in elimination mode, the outcomes that remain. */
  readonly targets: readonly Slice[];
}

/** `Q1=A|B`. */
export interface Condition {
  readonly question: Slice;
  readonly answers: readonly Slice[];
}

export interface Question {
  readonly id: Slice;
  readonly text: Slice;
  readonly answers: Map<string, Answer>;
  hint?: Slice;
  when?: Condition;
}

export interface Outcome {
  readonly id: Slice;
  readonly label: Slice;
  /** Its `description`, `code` and `color`. */
  readonly fields: Map<string, Slice>;
}

/** A documented path from the first question to an outcome. */
export interface Route {
  readonly conditions: readonly Condition[];
  readonly outcome: Slice;
}

/** A decision tree as it was written, before its references are checked. */
export interface Tree {
  readonly metadata: Map<string, Slice>;
  readonly questions: Map<string, Question>;
  readonly outcomes: Map<string, Outcome>;
  readonly routes: Route[];
}

export function isElimination({ metadata }: Tree): boolean {
  return metadata.get('mode')?.text === 'elimination';
}

/** What all the answers of a question lead to, in their order. */
export function targetsOf(question: Question | undefined): Slice[] {
  return [...(question?.answers.values() ?? [])].flatMap(({ targets }) => targets);
}

/** `yes` and `no` match in any letter case. */
export function answerKey({ text }: Slice): string {
  return text.length > 1 ? text.toLowerCase() : text;
}
