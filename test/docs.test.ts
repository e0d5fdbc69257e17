import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { slug } from 'github-slugger';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { expect, test } from 'vitest';
import { check, createRenderer } from '../src/index.js';

const { fences } = createRenderer();
const inFolder = (folder: string) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));
const pages = ['.', 'docs', 'examples', ...readdirSync('packages').map((name) => join('packages', name))].flatMap(
  inFolder,
);

function textOf(node: { value?: string; children?: object[] }): string {
  return node.value ?? node.children?.map(textOf).join('') ?? '';
}

/** The diagrams, links and anchors of a page. A diagram inside a Markdown sample counts too. */
function contentOf(markdown: string) {
  const diagrams: { language: string; source: string }[] = [];
  const links: string[] = [];
  const anchors: string[] = [];
  visit(unified().use(remarkParse).parse(markdown), (node) => {
    if ((node.type === 'link' || node.type === 'image') && !/^\w+:/.test(node.url)) links.push(node.url);
    if (node.type === 'heading') anchors.push(slug(textOf(node)));
    if (node.type !== 'code' || !node.lang) return;
    if (/^(?:md|markdown)$/.test(node.lang)) diagrams.push(...contentOf(node.value).diagrams);
    else if (fences.includes(node.lang)) diagrams.push({ language: node.lang, source: node.value });
  });
  return { diagrams, links, anchors };
}

const contents = new Map(pages.map((page) => [page, contentOf(readFileSync(page, 'utf8'))]));

const withAny = (key: 'diagrams' | 'links') => [...contents].filter(([, content]) => content[key].length);

test.each(withAny('diagrams'))('every diagram in %s draws', (_page, { diagrams }) => {
  const found = diagrams.flatMap(({ source, language }) => check(source, { language }));
  expect(found.filter(({ severity }) => severity === 'error')).toEqual([]);
});

test.each(withAny('links'))('%s links only to files and headings that exist', (page, { links }) => {
  const broken = links.filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor !== undefined && !contents.get(target)?.anchors.includes(anchor));
  });
  expect(broken).toEqual([]);
});

test('the README links every page of the manual', () => {
  expect(inFolder('docs').filter((page) => !contents.get('README.md')?.links.includes(page))).toEqual([]);
});
