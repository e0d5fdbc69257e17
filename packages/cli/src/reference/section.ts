/** What a language model needs to write one language or family of diagrams. */
export interface Section {
  readonly topic: string;
  /** The fence name of the example. */
  readonly language: string;
  /** When to choose it, and the syntax that the example does not show. */
  readonly notes: string;
  /** It draws without a warning. */
  readonly example: string;
}
