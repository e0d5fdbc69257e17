import type { MarkdownIt, StateBlock } from 'markdown-it';
import { lineText } from './front-matter.js';

const OPENER = /^(?:(?:!!!|\?\?\?\+?) *([\w-]+)(?: [^"]*(?:"(.*)")?)?|===[!+]{0,2} +"(.*)")$/;
const BODY_INDENT = 4;

function takeAdmonition(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const openerIndent = state.sCount[start] ?? 0;
  if (openerIndent - state.blkIndent >= BODY_INDENT) return false;
  const match = OPENER.exec(lineText(state, start));
  if (!match) return false;
  if (silent) return true;

  const [, kind = 'tab', title = match[3]] = match;
  const outerIndent = state.blkIndent;
  state.blkIndent = openerIndent + BODY_INDENT;
  let after = start + 1;
  while (after < end && (state.isEmpty(after) || (state.sCount[after] ?? 0) >= state.blkIndent)) after++;

  const opening = state.push('admonition_open', 'aside', 1);
  opening.info = kind;
  opening.meta = { title };
  const outerEnd = state.lineMax;
  state.lineMax = after;
  state.md.block.tokenize(state, start + 1, after);
  state.push('admonition_close', 'aside', -1);
  state.lineMax = outerEnd;
  state.blkIndent = outerIndent;
  state.line = after;
  return true;
}

/** The admonitions and tabs of MkDocs. CommonMark would take their indented bodies, and any fence there, for code. */
export function admonitions(markdown: MarkdownIt): void {
  markdown.block.ruler.before('table', 'admonition', takeAdmonition, { alt: ['paragraph', 'reference'] });
}
