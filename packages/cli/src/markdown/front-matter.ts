import type { MarkdownIt, StateBlock } from 'markdown-it';

/** YAML and TOML front matter: the opening line, and the lines that may close it. */
const DELIMITERS = new Map([
  ['---', ['---', '...']],
  ['+++', ['+++']],
]);

/** The text of a line, after any container's markers and its own indent. */
export function lineText(state: StateBlock, line: number): string {
  return state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]).trimEnd();
}

function takeFrontMatter(state: StateBlock, start: number, end: number): boolean {
  if (start > 0 || state.level > 0) return false;
  const closers = DELIMITERS.get(lineText(state, 0));
  // A blank line after the dashes makes them a rule.
  if (!closers || state.isEmpty(1)) return false;
  for (let line = 1; line < end; line++) {
    if (state.sCount[line] !== 0 || !closers.includes(lineText(state, line))) continue;
    const token = state.push('front_matter', '', 0);
    token.markup = lineText(state, 0);
    token.content = state.getLines(1, line, 0, true);
    token.hidden = true;
    state.line = line + 1;
    return true;
  }
  return false;
}

export function frontMatter(markdown: MarkdownIt): void {
  markdown.block.ruler.before('table', 'front_matter', takeFrontMatter);
}
