import { getSystemErrorMap } from 'node:util';
import { environmentProblem, type Failure, messageOf } from '../command-line/exit.js';

const PLAINER = new Map([
  ['EISDIR', 'it is a folder'],
  ['EEXIST', 'a file stands where its folder should be'],
]);

/** An error of the operating system, as "Cannot read notes.md: permission denied." */
export function cannot(action: string, thrown: unknown): Failure {
  const { code = '', errno = 0 } = thrown as NodeJS.ErrnoException;
  const reason = PLAINER.get(code) ?? getSystemErrorMap().get(errno)?.[1] ?? messageOf(thrown);
  return environmentProblem(`Cannot ${action}: ${reason}.`);
}
