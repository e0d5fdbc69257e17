import type { Problem } from '@inkfence/fence';
import { type ExitCode, wrongUsage } from '../command-line/exit.js';
import type { Flags } from '../command-line/flags.js';
import { showsColor } from '../command-line/terminal.js';
import type { Settings } from '../config/settings.js';
import { isPage, readSource, STANDARD_STREAM } from '../files/read.js';
import { identityOf, writeAtomically } from '../files/write.js';
import { convertDiagram } from './diagram.js';
import { Tally } from './tally.js';

/** What the subcommands that take one diagram share. */

export function checkPaths(input: string, { output = STANDARD_STREAM }: Flags): void {
  if (isPage(input)) throw wrongUsage(`${input} is a Markdown page. Draw its fences with "inkfence build".`);
  if (output !== STANDARD_STREAM && identityOf(input) !== undefined && identityOf(input) === identityOf(output)) {
    throw wrongUsage(`${output} is the input, and would be overwritten.`);
  }
}

/** Tells of the problems, and writes the content if there is any. */
export function deliver(content: string | Buffer | undefined, problems: readonly Problem[], flags: Flags): ExitCode {
  const { output = STANDARD_STREAM } = flags;
  const tally = new Tally();
  tally.add(1, problems);
  if (content !== undefined) {
    if (output === STANDARD_STREAM) process.stdout.write(content);
    else writeAtomically(output, content);
  }
  return tally.exitCode(flags.strict);
}

export async function convertFile(input: string, to: string, settings: Settings, flags: Flags): Promise<ExitCode> {
  const color = (flags.output ?? STANDARD_STREAM) === STANDARD_STREAM && showsColor(process.stdout);
  const { result, problems } = convertDiagram(await readSource(input, flags.encoding), settings, {
    to,
    color,
    frame: flags.frame,
  });
  return deliver(result?.text, problems, flags);
}
