// A user's program. The test compiles it twice, as an ES module and as CommonJS, and runs both.
import { Marp } from '@marp-team/marp-core';
import { type Diagnostic, DiagramError, render } from 'inkfence';
import astro from 'inkfence/astro';
import markdownIt from 'inkfence/markdown-it';
import marp from 'inkfence/marp';
import engine from 'inkfence/marp/engine';
import rehype from 'inkfence/rehype';
import remark, { type Options } from 'inkfence/remark';
import MarkdownIt14 from 'markdown-it';
import MarkdownIt15 from 'markdown-it-15';
import rehypeStringify from 'rehype-stringify';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';

/** The group needs the layered layout and the icon needs its pack, which are both loaded on first use. */
const source = 'flowchart LR\n  subgraph Shop\n    A[icon:tabler:home Order] --> B --> C --> A\n  end\n  D --> B';
const page = `\`\`\`mermaid\n${source}\n\`\`\`\n`;
const options: Options = { onError: 'throw', theme: 'dark' };

// @ts-expect-error The options are typed.
export const misspelt: Options = { onError: 'fail' };

function errorsOf(text: string): readonly Diagnostic[] {
  try {
    return render(text).diagnostics;
  } catch (thrown) {
    return thrown instanceof DiagramError ? thrown.diagnostics : [];
  }
}

const pages: string[] = [
  render(source).svg,
  String(unified().use(remarkParse).use(remark, options).use(remarkRehype).use(rehypeStringify).processSync(page)),
  String(unified().use(remarkParse).use(remarkRehype).use(rehype, options).use(rehypeStringify).processSync(page)),
  new MarkdownIt14().use(markdownIt, options).render(page),
  new MarkdownIt15().use(markdownIt, options).render(page),
  new Marp().use(marp, options).render(page).html,
  engine({ marp: new Marp() }).render(page).html,
];

console.log(
  JSON.stringify({
    drawn: pages.map((html) => html.includes('data-node="A"')),
    warnings: errorsOf(source).length,
    error: errorsOf('nonsense')[0]?.severity,
    integration: astro(options).name,
  }),
);
