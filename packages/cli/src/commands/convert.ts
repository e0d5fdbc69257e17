import type { Invocation } from '../command-line/arguments.js';
import { type ExitCode, wrongUsage } from '../command-line/exit.js';
import { expectName, loadSettings, type Settings } from '../config/settings.js';
import { languageOfFile } from '../drawing/diagram.js';
import { checkPaths, convertFile } from '../drawing/one-diagram.js';
import { extensionOf, STANDARD_STREAM } from '../files/read.js';
import { TEXT_FORMATS } from '../formats/index.js';

function targetOfFile(path: string, settings: Settings): string {
  const { targets } = settings.renderer;
  const format = Object.entries(TEXT_FORMATS).find(([, { extension }]) => extension === extensionOf(path))?.[0];
  const target = format ?? languageOfFile(path, settings) ?? extensionOf(path).slice(1);
  if (targets.includes(target)) return target;
  throw wrongUsage(`Say what to convert to: --to ${targets.join('|')}.`);
}

export async function run({ operands: [input = STANDARD_STREAM], flags }: Invocation): Promise<ExitCode> {
  checkPaths(input, flags);
  const settings = await loadSettings(flags);
  expectName('target', flags.to, settings.renderer.targets);
  return convertFile(input, flags.to ?? targetOfFile(flags.output ?? '', settings), settings, flags);
}
