import type { Invocation } from '../command-line/arguments.js';
import { EXIT, type ExitCode } from '../command-line/exit.js';
import { print } from '../command-line/terminal.js';
import { writeReference } from '../reference/index.js';

export async function run({ operands }: Invocation): Promise<ExitCode> {
  print(writeReference(operands));
  return EXIT.success;
}
