import type { Options } from '@inkfence/fence';
import markdownItInkfence from '@inkfence/markdown-it';
import marpInkfence from '@inkfence/marp';
import rehypeInkfence from '@inkfence/rehype';
import remarkInkfence from '@inkfence/remark';
import { Marp as Marp5 } from '@marp-team/marp-core';
import MarkdownIt15 from 'markdown-it';
import MarkdownIt14 from 'markdown-it-14';
import { Marp as Marp4 } from 'marp-core-4';
import rehypeStringify from 'rehype-stringify';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';

/** Markdown to HTML. With `options` left out, the plugin is left out. */
type Build = (text: string, options?: Options) => string;

const markdownIt =
  (Host): Build =>
  (text, options) =>
    (options ? new Host().use(markdownItInkfence, options) : new Host()).render(text);

const marp =
  (Host): Build =>
  (text, options) => {
    const host = new Host({ script: false, math: false });
    return (options ? host.use(marpInkfence, options) : host).render(text).html;
  };

export const ADAPTERS: Record<string, Build> = {
  remark: (text, options) => {
    const processor = unified()
      .use(remarkParse)
      .use(remarkInkfence, options ?? false);
    return String(processor.use(remarkRehype).use(rehypeStringify).processSync(text));
  },
  rehype: (text, options) => {
    const processor = unified().use(remarkParse).use(remarkRehype);
    return String(
      processor
        .use(rehypeInkfence, options ?? false)
        .use(rehypeStringify)
        .processSync(text),
    );
  },
  'markdown-it 14': markdownIt(MarkdownIt14),
  'markdown-it 15': markdownIt(MarkdownIt15),
  'Marp Core 4': marp(Marp4),
  'Marp Core 5': marp(Marp5),
};
