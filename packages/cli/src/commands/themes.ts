import type { Invocation } from '../command-line/arguments.js';
import { EXIT, type ExitCode } from '../command-line/exit.js';
import { print } from '../command-line/terminal.js';
import { loadSettings } from '../config/settings.js';

export async function run({ flags }: Invocation): Promise<ExitCode> {
  const { themes } = (await loadSettings(flags)).renderer;
  print(flags.json ? JSON.stringify(themes) : themes.join('\n'));
  return EXIT.success;
}
