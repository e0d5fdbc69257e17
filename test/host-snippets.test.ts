import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (path: string) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');
const manual = read('docs/hosts.md');

test.each([
  'astro/astro.config.mjs',
  'eleventy/eleventy.config.js',
  'marp-core-5/marp.config.mjs',
  'mkdocs/mkdocs.yml',
  'next/next.config.mjs',
  'react-markdown/page.jsx',
  'vitepress/.vitepress/config.mjs',
])('the manual shows %s as the host test runs it', (file) => {
  expect(manual).toContain(`\n${read(`hosts/${file}`)}\`\`\``);
});

test.each(['marp-core-4', 'mkdocs'])('the manual shows the command of %s as the host test runs it', (host) => {
  expect(manual).toContain(`\n${JSON.parse(read(`hosts/${host}/package.json`)).scripts.build}\n\`\`\``);
});
