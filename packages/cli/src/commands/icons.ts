import type { Invocation } from '../command-line/arguments.js';
import { EXIT, type ExitCode } from '../command-line/exit.js';
import { print, printable, tell } from '../command-line/terminal.js';
import { loadSettings } from '../config/settings.js';

const DEFAULT_LIMIT = 40;

export async function run({ operands, flags }: Invocation): Promise<ExitCode> {
  const query = operands.join(' ');
  const found = (await loadSettings(flags)).renderer.searchIcons(query);
  const shown = found.slice(0, flags.limit ?? DEFAULT_LIMIT);
  if (flags.json) print(JSON.stringify(shown));
  else if (shown.length) print(printable(shown.join('\n')));
  else tell(`No icon matches "${printable(query)}".`);
  if (shown.length < found.length) tell(`These are the best ${shown.length} of ${found.length}. --limit shows more.`);
  return EXIT.success;
}
