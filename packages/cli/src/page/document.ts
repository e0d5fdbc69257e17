import { basename, extname } from 'node:path';
import type { MarkdownIt, Token } from 'markdown-it';
import type { Source } from '../drawing/diagram.js';
import type { Figure } from '../drawing/page.js';
import { isPage } from '../files/read.js';
import { createParser, isMdx } from '../markdown/parser.js';
import { githubExtras, plainText } from './github-extras.js';
import { type Metadata, readMetadata } from './metadata.js';
import { STYLESHEET } from './stylesheet.js';

export interface Document extends Metadata {
  /** The HTML inside `<main>`. */
  readonly body: string;
}

const ABSOLUTE_URL = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;

export const escapeHtml: (text: string) => string = createParser(false).utils.escapeHtml;

/** Links between pages lead to the HTML that those pages become. */
function relink(tokens: readonly Token[]): void {
  for (const link of tokens.flatMap(({ children }) => children ?? [])) {
    if (link.type !== 'link_open') continue;
    const href = String(link.attrGet('href'));
    const [path = ''] = href.split(/[?#]/);
    if (ABSOLUTE_URL.test(href) || !isPage(path)) continue;
    link.attrSet('href', `${path.slice(0, -extname(path).length)}.html${href.slice(path.length)}`);
  }
}

async function highlightCode(parser: MarkdownIt): Promise<void> {
  const { default: highlighter } = await import('highlight.js/lib/common');
  parser.set({
    highlight: (code, language) =>
      highlighter.getLanguage(language) ? highlighter.highlight(code, { language }).value : '',
  });
}

/** A Markdown page as HTML, with `figures` in the place of their fences. */
export async function renderPage({ name, text }: Source, figures: readonly Figure[]): Promise<Document> {
  const parser = createParser(isMdx(name)).use(githubExtras);
  const environment = {};
  const tokens = parser.parse(text, environment);
  const byLine = new Map(figures.map(({ block, html }) => [block.firstLine, html]));
  for (const token of tokens) {
    const html = token.type === 'fence' ? byLine.get(token.map?.[0] ?? -1) : undefined;
    if (html !== undefined) Object.assign(token, { type: 'html_block', content: `${html}\n` });
  }
  if (tokens.some(({ type, info }) => type === 'fence' && info)) await highlightCode(parser);
  relink(tokens);

  const metadata = await readMetadata(tokens[0]);
  const headingAt = tokens.findIndex(({ type, tag }) => type === 'heading_open' && tag === 'h1');
  const heading = headingAt < 0 ? '' : plainText(tokens[headingAt + 1]);
  const addedHeading = metadata.title && headingAt < 0 ? `<h1>${escapeHtml(metadata.title)}</h1>\n` : '';
  return {
    ...metadata,
    title: metadata.title || heading || basename(name, extname(name)),
    body: addedHeading + parser.renderer.render(tokens, parser.options, environment),
  };
}

/** A whole HTML file that needs no other. `head` is more markup for its `<head>`. */
export function writeDocument({ title = '', description, lang, body }: Document, head = ''): string {
  const lines = [
    '<!doctype html>',
    lang ? `<html lang="${escapeHtml(lang)}">` : '<html>',
    '<head>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeHtml(title)}</title>`,
    description && `<meta name="description" content="${escapeHtml(description)}">`,
    `<style>${STYLESHEET}</style>`,
    head,
    '</head>',
    `<body>\n<main dir="auto">\n${body}</main>\n</body>`,
    '</html>\n',
  ];
  return lines.filter(Boolean).join('\n');
}
