import type { MarkdownIt, Token } from 'markdown-it';
import { splitLines } from '../files/decode.js';
import { createParser } from './parser.js';

/** A fenced code block. Lines count from 0. */
export interface CodeBlock {
  readonly info: string;
  /** The text inside, without the indent and markers of its containers. */
  readonly content: string;
  readonly firstLine: number;
  /** The line after the block. */
  readonly endLine: number;
  /** The run of backticks or tildes that opens it. */
  readonly marker: string;
  /** Whether a paragraph ends on the line above. */
  readonly followsParagraph: boolean;
  /** Whether the next thing in the page is another item of the list that the block is in. */
  readonly precedesItem: boolean;
}

const parsers = new Map<boolean, MarkdownIt>();

function parserFor(mdx: boolean): MarkdownIt {
  const parser = parsers.get(mdx) ?? createParser(mdx);
  parsers.set(mdx, parser);
  return parser;
}

function nextOpening(tokens: readonly Token[], index: number): Token | undefined {
  let next = index + 1;
  while (tokens[next]?.nesting === -1) next++;
  return tokens[next];
}

/** Every fenced block of a page, in lists, quotes, footnotes and admonitions too. */
export function codeBlocksOf(text: string, mdx: boolean): CodeBlock[] {
  const parser = parserFor(mdx);
  const tokens: Token[] = [];
  parser.block.parse(text.replace(/\r\n?/g, '\n'), parser, {}, tokens);
  return tokens.flatMap((token, index) => {
    if (token.type !== 'fence' || !token.map) return [];
    const [firstLine, endLine] = token.map;
    const followsParagraph = tokens[index - 1]?.type === 'paragraph_close' && tokens[index - 2]?.map?.[1] === firstLine;
    const precedesItem = nextOpening(tokens, index)?.type === 'list_item_open';
    const { content, markup: marker } = token;
    const info = parser.utils.unescapeAll(token.info).trim();
    return { info, content, firstLine, endLine, marker, followsParagraph, precedesItem };
  });
}

export interface Replacement {
  readonly block: CodeBlock;
  /** An HTML block may start right under a paragraph; Markdown text would join it. */
  readonly kind: 'html' | 'markdown';
  /** The one line that takes the block's place. `nested` says that it is indented or inside a container. */
  line(nested: boolean): string;
}

function lineEndOf(line: string): string {
  return /\r\n?$|\n$/.exec(line.slice(-2))?.[0] ?? '';
}

function replacementText({ block, kind, line }: Replacement, lines: readonly string[]): string {
  const opening = lines[block.firstLine] ?? '';
  const lead = opening.slice(0, opening.indexOf(block.marker));
  const blank = lead.replace(/[^>\t]/g, ' ').trimEnd() + lineEndOf(opening);
  const next = lines[block.endLine] ?? '';
  const isFollowed = /[^\s>]/.test(next) && !block.precedesItem;
  const above = kind === 'markdown' && block.followsParagraph ? blank : '';
  return above + lead + line(lead !== '') + lineEndOf(lines[block.endLine - 1] ?? '') + (isFollowed ? blank : '');
}

/** The page with some blocks replaced, given in page order. Every other line is kept as it is. */
export function replaceBlocks(text: string, replacements: readonly Replacement[]): string {
  const lines = splitLines(text);
  let result = '';
  let copied = 0;
  for (const replacement of replacements) {
    result += lines.slice(copied, replacement.block.firstLine).join('') + replacementText(replacement, lines);
    copied = replacement.block.endLine;
  }
  return result + lines.slice(copied).join('');
}
