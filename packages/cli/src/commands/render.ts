import type { Invocation } from '../command-line/arguments.js';
import { type ExitCode, wrongUsage } from '../command-line/exit.js';
import type { Flags } from '../command-line/flags.js';
import { loadSettings } from '../config/settings.js';
import { drawDiagram } from '../drawing/diagram.js';
import { checkPaths, convertFile, deliver } from '../drawing/one-diagram.js';
import { extensionOf, readSource, STANDARD_STREAM } from '../files/read.js';
import { FORMATS, type Format, TEXT_FORMATS } from '../formats/index.js';

function chooseFormat({ format, output = '' }: Flags): string {
  if (format) return format;
  const formats = Object.entries({ ...FORMATS, ...TEXT_FORMATS });
  const extension = extensionOf(output) || FORMATS.svg.extension;
  const match = formats.find(([, candidate]) => candidate.extension === extension);
  if (match) return match[0];
  const names = formats.map(([name]) => name).join('|');
  throw wrongUsage(`No format has the extension ${extension}. Name one with --format ${names}.`);
}

export async function run({ operands: [input = STANDARD_STREAM], flags }: Invocation): Promise<ExitCode> {
  const name = chooseFormat(flags);
  const format = new Map<string, Format>(Object.entries(FORMATS)).get(name);
  checkPaths(input, flags);
  if (!format) {
    if (flags.width || flags.scale)
      throw wrongUsage(`--width and --scale size a picture, and have no effect on ${name}.`);
    return convertFile(input, name, await loadSettings(flags), flags);
  }
  if (format.isBinary && (flags.output ?? STANDARD_STREAM) === STANDARD_STREAM && process.stdout.isTTY) {
    throw wrongUsage('A terminal cannot show this format. Add -o FILE.');
  }
  const settings = await loadSettings(flags, format.defaults);
  const { result, problems } = drawDiagram(await readSource(input, flags.encoding), settings, { frame: flags.frame });
  return deliver(result && (await format.write(result, flags)), problems, flags);
}
