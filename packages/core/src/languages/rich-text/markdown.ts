/** A stretch of Markdown with the emphasis that holds for it. */
export interface MarkdownRun {
  readonly text: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly strike?: boolean;
  readonly code?: boolean;
  readonly href?: string;
}

type Emphasis = 'bold' | 'italic' | 'strike';

interface Token {
  text: string;
  code?: boolean;
  href?: string;
  /** Set once a delimiter has found its partner. */
  toggles?: readonly Emphasis[];
}

const TOKEN =
  /\\[\\*_~`[\]]|`[^`\n]{1,500}`|\[([^[\]\n]{1,300})\]\(([^()\s]{1,2000})\)|<[^<>\n]{1,500}>|\*{1,3}|_{1,3}|~~|[^\\*_~`[<]+|./gs;
const EMPHASIS_BY_LENGTH: readonly (readonly Emphasis[])[] = [[], ['italic'], ['bold'], ['bold', 'italic']];
const WORD_CHARACTER = /[\p{L}\p{N}]/u;

function tokenise(text: string): Token[] {
  const tokens: Token[] = [];
  const open = new Map<string, Token>();
  for (const { 0: written, 1: caption, 2: href, index } of text.matchAll(TOKEN)) {
    const token: Token = { text: written };
    tokens.push(token);
    if (caption) Object.assign(token, { text: caption, href });
    else if (/^\\./.test(written)) token.text = written.slice(1);
    else if (/^`.+`$/.test(written)) Object.assign(token, { text: written.slice(1, -1), code: true });
    else if (/^(?:[*_]|~~)/.test(written)) {
      const [before, after] = [text.charAt(index - 1), text.charAt(index + written.length)];
      // An underscore inside a word, as in snake_case, is a letter.
      const isFree = (outside: string): boolean => !written.startsWith('_') || !WORD_CHARACTER.test(outside);
      const opener = open.get(written);
      if (opener && before.trim() && isFree(after)) {
        token.toggles = written === '~~' ? ['strike'] : EMPHASIS_BY_LENGTH[written.length];
        opener.toggles = token.toggles;
        open.delete(written);
      } else if (after.trim() && isFree(before)) {
        open.set(written, token);
      }
    }
  }
  return tokens;
}

/** Inline Markdown: emphasis, code and links. A delimiter without a partner stays as text, and so does block syntax. */
export function markdownRuns(text: string): MarkdownRun[] {
  const active = { bold: false, italic: false, strike: false };
  const runs: MarkdownRun[] = [];
  let mergeable = false;
  for (const { text: part, toggles, ...own } of tokenise(text)) {
    const last = runs.at(-1);
    const isPlain = !toggles && !own.code && !own.href;
    if (toggles) for (const emphasis of toggles) active[emphasis] = !active[emphasis];
    else if (last && mergeable && isPlain) runs[runs.length - 1] = { ...last, text: last.text + part };
    else runs.push({ ...Object.fromEntries(Object.entries(active).filter(([, on]) => on)), ...own, text: part });
    mergeable = isPlain;
  }
  return runs;
}
