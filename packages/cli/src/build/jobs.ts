import { readFileSync } from 'node:fs';
import type { Problem } from '@inkfence/fence';
import { Failure } from '../command-line/exit.js';
import type { Flags } from '../command-line/flags.js';
import { loadSettings, type Settings } from '../config/settings.js';
import { drawDiagram } from '../drawing/diagram.js';
import { drawPage } from '../drawing/page.js';
import { isError } from '../drawing/tally.js';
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
}

/** What came of one job, as plain data that can pass between threads. */
export interface Outcome {
  diagrams: number;
  problems: readonly Problem[];
  /** Why a file could not be read or written. */
  failure?: string;
}

export function buildSettings(flags: Flags): Promise<Settings> {
  const { assets, 'in-place': inPlace, 'on-error': onError = 'keep' } = flags;
  // In the author's own file, a broken fence has to stay to be mended.
  const needs = { ...(assets && { output: 'img' as const }), ...(inPlace && { onError }) };
  return loadSettings(flags, FORMATS[assets ?? 'svg'].defaults, needs);
}

function replacementFor({ block, html, markdown }: LinkedFigure, { name, isLegacy }: SourceFile): Replacement {
  const encodable = (markup: string): string => (isLegacy ? toAscii(markup) : markup);
  if (markdown !== undefined) return { block, kind: 'markdown', line: () => encodable(markdown) };
  if (isMdx(name)) return { block, kind: 'html', line: () => htmlInMdx(encodable(html)) };
  return { block, kind: 'html', line: (nested) => encodable(protectHtml(html, nested)) };
}

async function buildPage({ input, output }: Job, { flags, settings }: BuildContext, outcome: Outcome): Promise<void> {
  const source = await readSource(input, flags.encoding);
  const drawn = drawPage(source, settings);
  outcome.diagrams = drawn.fenceCount;
  outcome.problems = drawn.problems;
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

async function buildDiagram(
  { input, output }: Job,
  { flags, settings }: BuildContext,
  outcome: Outcome,
): Promise<void> {
  const { result, problems } = drawDiagram(await readSource(input, flags.encoding), settings);
  outcome.diagrams = 1;
  outcome.problems = problems;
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

export async function runJob(job: Job, context: BuildContext): Promise<Outcome> {
  const outcome: Outcome = { diagrams: 0, problems: [] };
  try {
    await BUILDERS[job.kind](job, context, outcome);
    return outcome;
  } catch (thrown) {
    if (thrown instanceof Failure) return { ...outcome, failure: thrown.message };
    throw thrown;
  }
}
