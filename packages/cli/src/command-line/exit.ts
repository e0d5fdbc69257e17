/** When several things go wrong in one run, the highest code is the one to exit with. */
export const EXIT = { success: 0, diagram: 1, usage: 2, environment: 3 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** A problem whose message is all that the user needs: no stack is printed. */
export class Failure extends Error {
  constructor(
    readonly exitCode: ExitCode,
    message: string,
  ) {
    super(message);
  }
}

export function wrongUsage(message: string): Failure {
  return new Failure(EXIT.usage, message);
}

export function environmentProblem(message: string): Failure {
  return new Failure(EXIT.environment, message);
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
