import type { MarkdownIt, StateBlock } from 'markdown-it';
import { lineText } from './front-matter.js';

/** From this indent on, CommonMark sees code. */
const CODE_INDENT = 4;

/** MDX has no indented code, so deeply indented lines are read as if the margin were there. */
function takeIndented(state: StateBlock, start: number, end: number): boolean {
  const margin = state.blkIndent;
  const indent = state.sCount[start] ?? 0;
  if (indent - margin < CODE_INDENT) return false;
  state.blkIndent = indent;
  state.md.block.tokenize(state, start, end);
  state.blkIndent = margin;
  return true;
}

/** What stands between JSX tags is Markdown, so a line of tags is a block by itself. */
function takeTagLine(state: StateBlock, start: number, _end: number, silent: boolean): boolean {
  const text = lineText(state, start);
  if (!/^(?:<|\/?>$)/.test(text) || !text.endsWith('>')) return false;
  if (silent) return true;
  state.push('html_block', '', 0).content = `${text}\n`;
  state.line = start + 1;
  return true;
}

function skipModuleCode(state: StateBlock, start: number, end: number): boolean {
  if (state.level > 0 || state.sCount[start] !== 0 || !/^(?:import|export) /.test(lineText(state, start))) return false;
  state.line = start + 1;
  while (state.line < end && !state.isEmpty(state.line)) state.line++;
  return true;
}

/** Enough of MDX's block structure to find its fences. */
export function mdxBlocks(markdown: MarkdownIt): void {
  markdown.block.ruler.at('code', takeIndented);
  markdown.block.ruler.at('html_block', takeTagLine, { alt: ['paragraph', 'reference', 'blockquote'] });
  markdown.block.ruler.before('paragraph', 'module_code', skipModuleCode);
}
