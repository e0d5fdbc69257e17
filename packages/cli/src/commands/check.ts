import type { Problem } from '@inkfence/fence';
import type { Invocation } from '../command-line/arguments.js';
import type { ExitCode } from '../command-line/exit.js';
import { Progress } from '../command-line/progress.js';
import { counted, print, tell } from '../command-line/terminal.js';
import { loadSettings } from '../config/settings.js';
import { drawDiagram, isDiagramFile } from '../drawing/diagram.js';
import { drawPage } from '../drawing/page.js';
import { Tally } from '../drawing/tally.js';
import { isPage, readSource } from '../files/read.js';
import { findFiles } from '../files/walk.js';

export async function run({ operands, flags }: Invocation): Promise<ExitCode> {
  const settings = await loadSettings(flags);
  const files = findFiles(operands).files.filter(
    ({ path, wasNamed }) => wasNamed || isPage(path) || isDiagramFile(path, settings),
  );
  const problems: Problem[] = [];
  const tally = new Tally(flags.json ? (problem) => problems.push(problem) : undefined);
  const isQuiet = flags.quiet || flags.json;
  const progress = new Progress(files.length, isQuiet);

  for (const { path } of files) {
    progress.advance(path);
    await tally.attempt(async () => {
      const source = await readSource(path, flags.encoding);
      const drawn = isPage(path) ? drawPage(source, settings) : { ...drawDiagram(source, settings), fenceCount: 1 };
      tally.add(drawn.fenceCount, drawn.problems);
    });
  }

  const { diagrams, errors, warnings } = tally;
  if (flags.json) print(JSON.stringify({ files: files.length, diagrams, errors, warnings, problems }, undefined, 2));
  if (!isQuiet) tell(`Checked ${counted(diagrams, 'diagram')} in ${counted(files.length, 'file')}: ${tally.verdict}.`);
  return tally.exitCode(flags.strict);
}
