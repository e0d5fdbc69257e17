import { createFenceRenderer, resolveOptions } from '@inkfence/fence';
import { expect, test } from 'vitest';
import { scratch } from '../../../test/support/scratch.js';

const PACK = { prefix: 'acme', icons: { dot: { body: '<circle cx="8" cy="8" r="7.25" fill="currentColor"/>' } } };
const installed = (content: string) => ({
  'node_modules/@iconify-json/acme/package.json': '{"name":"@iconify-json/acme"}',
  'node_modules/@iconify-json/acme/icons.json': content,
});

function packsFor(prefix: string, { icons }) {
  return icons.map((source) => (typeof source === 'function' ? source(prefix) : source)).filter(Boolean);
}

test('reads a theme file wherever a theme may stand', () => {
  const brand = { colors: { accent: '#c2410c' } };
  const folder = scratch({ 'brand.json': `\ufeff${JSON.stringify(brand)}` });
  const options = { theme: { light: './brand.json', dark: 'dark' }, themes: { brand: 'brand.json' } };
  expect(resolveOptions(options, folder)).toMatchObject({ theme: { light: brand, dark: 'dark' }, themes: { brand } });
  expect(resolveOptions({ theme: 'brand.json' }, folder).theme).toEqual(brand);
});

test('names a theme file that is missing or is not JSON', () => {
  const folder = scratch({ 'bad.json': '{radius' });
  expect(() => resolveOptions({ theme: 'gone.json' }, folder)).toThrow(/cannot read .*gone\.json/);
  expect(() => resolveOptions({ theme: 'bad.json' }, folder)).toThrow(/bad\.json as JSON/);
});

test('finds an installed pack, named or not, and a pack in a file', () => {
  const folder = scratch(installed(JSON.stringify(PACK)));
  expect(packsFor('acme', resolveOptions({ icons: ['acme'] }, folder))).toEqual([PACK]);
  expect(packsFor('acme', resolveOptions({}, folder))).toEqual([PACK]);
  expect(packsFor('other', resolveOptions({}, folder))).toEqual([]);
  const loose = scratch({ 'acme.json': JSON.stringify(PACK) });
  expect(packsFor('acme', resolveOptions({ icons: 'acme.json' }, loose))).toEqual([PACK]);
});

test('reads an installed pack only when a diagram asks for it', () => {
  const options = resolveOptions({ icons: ['acme'] }, scratch(installed('not JSON')));
  expect(() => packsFor('acme', options)).toThrow(/icons\.json as JSON/);
});

test('says how to install a named pack that is absent', () => {
  expect(() => resolveOptions({ icons: ['acme'] }, scratch())).toThrow('npm install @iconify-json/acme');
});

test('a fence is drawn with a theme file and an installed pack', () => {
  const root = scratch({ ...installed(JSON.stringify(PACK)), 'brand.json': '{"colors":{"surface":"#fedcba"}}' });
  const page = createFenceRenderer({ theme: 'brand.json', icons: ['acme'] }, { root }).page();
  const { html, problems } = page.draw({ info: 'mermaid', source: 'flowchart LR\n  A[icon:acme:dot Start]' });
  expect(problems).toEqual([]);
  expect(html).toContain('r="7.25"');
  expect(html).toContain('fill="#fedcba"');
});
