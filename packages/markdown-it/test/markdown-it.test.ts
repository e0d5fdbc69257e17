import inkfence from '@inkfence/markdown-it';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { diagrams, elements } from '../../../test/support/html.js';

const PAGE = '```mermaid\nsequenceDiagram\n  A->>B: {{ x }} "q"\n```\n';
const VITEPRESS = { path: '/site/page.md', relativePath: 'page.md', cleanUrls: false };

test('wins over a fence rule that is added later', () => {
  const md = new MarkdownIt().use(inkfence);
  md.renderer.rules.fence = () => 'highlighted';
  expect(diagrams(md.render(PAGE))).toHaveLength(1);
  expect(md.render('```js\n1\n```')).toBe('highlighted');
});

test('starts the ids afresh for each page', () => {
  const md = new MarkdownIt().use(inkfence);
  expect(md.render(PAGE)).toBe(md.render(PAGE));
});

test('can be used twice, with other options for other fences', () => {
  const md = new MarkdownIt()
    .use(inkfence, { fences: ['mermaid'] })
    .use(inkfence, { fences: ['image'], output: 'img' });
  const html = md.render(PAGE + PAGE.replace('mermaid', 'image'));
  expect([diagrams(html).length, elements(html, 'img').length]).toEqual([1, 1]);
});

test.each([
  ['in VitePress', {}, VITEPRESS],
  ['under `vue`', { vue: true }, {}],
])('hands the figure to v-html %s', (_when, options, env) => {
  const [carrier] = elements(new MarkdownIt().use(inkfence, options).render(PAGE, env), 'div');
  expect(`${JSON.parse(String(carrier!.properties['v-html']))}\n`).toBe(new MarkdownIt().use(inkfence).render(PAGE));
});

test.each([{ path: 'a.md' }, { filePath: 'a.md' }, { page: { inputPath: 'a.md' } }])('names the file of %o', (env) => {
  const md = new MarkdownIt().use(inkfence, { onError: 'throw' });
  expect(() => md.render('```mermaid\nnonsense\n```', env)).toThrow(/^a\.md:2:1: error/);
});
