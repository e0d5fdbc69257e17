import markdownIt, { type MarkdownIt } from 'markdown-it';
import footnotes from 'markdown-it-footnote';
import { admonitions } from './admonitions.js';
import { frontMatter } from './front-matter.js';
import { mdxBlocks } from './mdx.js';

export function isMdx(path: string): boolean {
  return path.toLowerCase().endsWith('.mdx');
}

/** GitHub's Markdown, with front matter and the containers of MkDocs. */
export function createParser(mdx: boolean): MarkdownIt {
  const parser = markdownIt({ html: true, linkify: true }).use(footnotes).use(frontMatter).use(admonitions);
  return mdx ? parser.use(mdxBlocks) : parser;
}
