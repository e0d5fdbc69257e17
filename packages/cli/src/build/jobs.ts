import { readFileSync } from 'node:fs';
import type { Flags } from '../command-line/flags.js';
import type { Settings } from '../config/settings.js';
import { drawDiagram } from '../drawing/diagram.js';
import { drawPage } from '../drawing/page.js';
import { isError, type Tally } from '../drawing/tally.js';
import { readSource, type SourceFile } from '../files/read.js';
import { cannot } from '../files/system-error.js';
import { writeAtomically } from '../files/write.js';
import { FORMATS } from '../formats/index.js';
import { type Replacement, replaceBlocks } from '../markdown/code-blocks.js';
import { isMdx } from '../markdown/parser.js';
import { htmlInMdx, protectHtml, toAscii } from '../markdown/protect.js';
import { type LinkedFigure, saveAsset } from './assets.js';
import type { Job } from './plan.js';

export interface BuildContext {
  readonly flags: Flags;
  readonly settings: Settings;
  readonly tally: Tally;
}

function replacementFor({ block, html, markdown }: LinkedFigure, { name, isLegacy }: SourceFile): Replacement {
  const encodable = (markup: string): string => (isLegacy ? toAscii(markup) : markup);
  if (markdown !== undefined) return { block, kind: 'markdown', line: () => encodable(markdown) };
  if (isMdx(name)) return { block, kind: 'html', line: () => htmlInMdx(encodable(html)) };
  return { block, kind: 'html', line: (nested) => encodable(protectHtml(html, nested)) };
}

async function buildPage({ input, output }: Job, { flags, settings, tally }: BuildContext): Promise<void> {
  const source = await readSource(input, flags.encoding);
  const drawn = drawPage(source, settings);
  tally.add(drawn.fenceCount, drawn.problems);
  if (settings.onError === 'throw' && drawn.problems.some(isError)) return;

  const figures: LinkedFigure[] = [];
  for (const figure of drawn.figures) {
    figures.push(flags.assets ? await saveAsset(figure, output, FORMATS[flags.assets], flags) : figure);
  }
  if (flags.html) {
    const { renderPage, writeDocument } = await import('../page/document.js');
    writeAtomically(output, writeDocument(await renderPage(source, figures)));
  } else {
    const replacements = figures.map((figure) => replacementFor(figure, source));
    writeAtomically(output, source.encode(replaceBlocks(source.verbatim, replacements)));
  }
}

async function buildDiagram({ input, output }: Job, { flags, settings, tally }: BuildContext): Promise<void> {
  const { result, problems } = drawDiagram(await readSource(input, flags.encoding), settings);
  tally.add(1, problems);
  if (result) writeAtomically(output, await FORMATS[flags.assets ?? 'svg'].write(result, flags));
}

async function copyFile({ input, output }: Job): Promise<void> {
  let bytes: Buffer;
  try {
    bytes = readFileSync(input);
  } catch (thrown) {
    throw cannot(`read ${input}`, thrown);
  }
  writeAtomically(output, bytes);
}

const BUILDERS = { page: buildPage, diagram: buildDiagram, copy: copyFile };

export function runJob(job: Job, context: BuildContext): Promise<void> {
  return context.tally.attempt(() => BUILDERS[job.kind](job, context));
}
