import remarkAlone from '@inkfence/remark';
import { standards } from '@inkfence/standards';
import { Marp } from '@marp-team/marp-core';
import MarkdownIt from 'markdown-it';
import rehypeStringify from 'rehype-stringify';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { useCommand } from '../packages/cli/test/support/command.js';
import * as core from '../packages/core/src/index.js';
import astro from '../src/astro.js';
import * as inkfence from '../src/index.js';
import markdownIt from '../src/markdown-it.js';
import marp from '../src/marp.js';
import engine from '../src/marp-engine.js';
import rehype from '../src/rehype.js';
import remark from '../src/remark.js';

const SOURCES = {
  timing: 'timing\nCLK: p..',
  genogram: 'genogram\na [male] -- b [female]',
  ecomap: 'ecomap\ncenter: a\na === b',
  sld: 'sld\na = utility\nb = load\na -> b',
};
const PAGE = Object.entries(SOURCES)
  .flatMap(([type, source]) => [type, 'diagram'].map((name) => `\`\`\`${name}\n${source}\n\`\`\`\n`))
  .join('\n');
const TITLES = Object.keys(SOURCES).flatMap((type) => [type, type]);

const drawn = (html) => [...html.matchAll(/<title[^>]*>(\w+) diagram</g)].map(([, type]) => type);
const throughUnified = (before, after = []) =>
  String(unified().use(remarkParse).use(before).use(remarkRehype).use(after).use(rehypeStringify).processSync(PAGE));

function throughAstro() {
  const processor = { name: 'unified', options: { remarkPlugins: [] } };
  astro().hooks['astro:config:setup']({ config: { root: new URL('.', import.meta.url), markdown: { processor } } });
  return throughUnified(processor.options.remarkPlugins);
}

test.each(Object.entries(SOURCES))('the all-in-one functions know %s', (type, source) => {
  expect(inkfence.render(source).type).toBe(type);
  expect(inkfence.check(source)).toEqual([]);
  expect(inkfence.parse(source).kind).toBe(type);
  expect(inkfence.convert(source, { to: 'json' }).type).toBe(type);
  expect(inkfence.createRenderer({ packs: [standards] }).render(source).type).toBe(type);
});

test('every function of a renderer that the core exports is replaced by one with the pack', () => {
  const bound = Object.entries(core).filter(([name]) => name in core.createRenderer());
  expect(bound.filter(([, value]) => Object.values(inkfence).includes(value))).toEqual([]);
});

test.each([
  ['remark', () => throughUnified([remark])],
  ['rehype', () => throughUnified([], [rehype])],
  ['markdown-it', () => new MarkdownIt().use(markdownIt).render(PAGE)],
  ['Marp', () => new Marp().use(marp).render(PAGE).html],
  ['the Marp engine', () => engine({ marp: new Marp() }).render(PAGE).html],
  ['Astro', throughAstro],
])('the all-in-one plugin for %s draws them with no set-up', (_name, build) => {
  expect(drawn(build())).toEqual(TITLES);
});

test('a plugin on its own draws them only when it is given the pack', () => {
  expect(drawn(throughUnified([[remarkAlone, { log: false }]]))).toEqual([]);
  expect(drawn(throughUnified([[remarkAlone, { packs: [standards] }]]))).toEqual(TITLES);
});

const project = useCommand();

test('the command draws them, in pages and in files of their own', () => {
  const { run } = project({ 'page.md': PAGE, 'plant.sld': SOURCES.sld });
  expect(JSON.parse(run('check page.md --strict --json').stdout)).toMatchObject({ diagrams: 8 });
  expect(drawn(run('plant.sld').stdout)).toEqual(['sld']);
});
