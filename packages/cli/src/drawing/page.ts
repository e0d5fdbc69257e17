import type { Problem } from '@inkfence/fence';
import type { Settings } from '../config/settings.js';
import { type CodeBlock, codeBlocksOf } from '../markdown/code-blocks.js';
import { isMdx } from '../markdown/parser.js';
import { encodingProblems, type Source } from './diagram.js';

export interface Figure {
  readonly block: CodeBlock;
  readonly html: string;
}

export interface DrawnPage {
  /** What takes the place of each fence, in page order. A fence that stays as code has none. */
  readonly figures: readonly Figure[];
  readonly fenceCount: number;
  readonly problems: readonly Problem[];
}

/** Draws every diagram fence of a Markdown page. */
export function drawPage(source: Source, { fences }: Settings): DrawnPage {
  const page = fences.page({ path: source.name, text: source.text });
  const blocks = codeBlocksOf(source.text, isMdx(source.name)).filter(({ info }) => fences.accepts(info));
  const drawn = blocks.map((block) => ({
    block,
    ...page.draw({ info: block.info, source: block.content, line: block.firstLine + 1 }),
  }));
  const problems = drawn.flatMap((fence) => fence.problems).map((problem) => ({ ...problem, file: source.name }));
  return {
    figures: drawn.flatMap(({ block, html }) => (html === undefined ? [] : { block, html })),
    fenceCount: blocks.length,
    problems: [...encodingProblems(source), ...problems],
  };
}
