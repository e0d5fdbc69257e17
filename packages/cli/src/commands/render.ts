import type { Invocation } from '../command-line/arguments.js';
import { type ExitCode, wrongUsage } from '../command-line/exit.js';
import type { Flags } from '../command-line/flags.js';
import { loadSettings } from '../config/settings.js';
import { drawDiagram } from '../drawing/diagram.js';
import { Tally } from '../drawing/tally.js';
import { extensionOf, isPage, readSource, STANDARD_STREAM } from '../files/read.js';
import { identityOf, writeAtomically } from '../files/write.js';
import { FORMATS, type Format } from '../formats/index.js';

function chooseFormat({ format, output = '' }: Flags): Format {
  if (format) return FORMATS[format];
  const extension = extensionOf(output) || FORMATS.svg.extension;
  const match = Object.values<Format>(FORMATS).find((candidate) => candidate.extension === extension);
  if (match) return match;
  throw wrongUsage(
    `No format has the extension ${extension}. Name one with --format ${Object.keys(FORMATS).join('|')}.`,
  );
}

function checkPaths(input: string, output: string, format: Format): void {
  if (isPage(input)) throw wrongUsage(`${input} is a Markdown page. Draw its fences with "inkfence build".`);
  if (output === STANDARD_STREAM) {
    if (format.isBinary && process.stdout.isTTY) throw wrongUsage('A terminal cannot show this format. Add -o FILE.');
  } else if (identityOf(input) !== undefined && identityOf(input) === identityOf(output)) {
    throw wrongUsage(`${output} is the input, and would be overwritten.`);
  }
}

export async function run({ operands: [input = STANDARD_STREAM], flags }: Invocation): Promise<ExitCode> {
  const { output = STANDARD_STREAM } = flags;
  const format = chooseFormat(flags);
  checkPaths(input, output, format);
  const settings = await loadSettings(flags, format.defaults);
  const { result, problems } = drawDiagram(await readSource(input, flags.encoding), settings, { frame: flags.frame });
  const tally = new Tally();
  tally.add(1, problems);
  if (result) {
    const content = await format.write(result, flags);
    if (output === STANDARD_STREAM) process.stdout.write(content);
    else writeAtomically(output, content);
  }
  return tally.exitCode(flags.strict);
}
