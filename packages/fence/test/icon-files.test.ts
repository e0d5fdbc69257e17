import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createFenceRenderer } from '@inkfence/fence';
import { expect, test } from 'vitest';
import { scratch, writeFiles } from '../../../test/support/scratch.js';

const picture = (width: number) => `<svg viewBox="0 0 24 24"><path d="M0 0h${width}v9z"/></svg>`;

function site() {
  const outer = scratch();
  const root = join(outer, 'site');
  writeFiles(outer, {
    'beside.svg': picture(13),
    'site/docs/near.svg': picture(11),
    'site/brand/logo.svg': picture(12),
    'site/docs/dot.png': 'abc',
    'site/docs/notes.txt': picture(13),
  });
  const draw = (source: string, info = 'gg') =>
    createFenceRenderer({ cache: 'cache', log: false }, { root })
      .page({ path: join(root, 'docs/page.md') })
      .draw({ info, source });
  return { outer, root, draw };
}

test.each([
  ['./near.svg', 'M0 0h11'],
  ['../brand/logo.svg', 'M0 0h12'],
  ['@brand/logo.svg', 'M0 0h12'],
  ['dot.png', 'data:image/png;base64,YWJj'],
])('%s is read from the project', (path, expected) => {
  const { html, problems } = site().draw(`icon ${path}`);
  expect(problems).toEqual([]);
  expect(html).toContain(expected);
});

test('nothing outside the project is read, by "..", an absolute path or a link', () => {
  const { outer, root, draw } = site();
  symlinkSync(join(outer, 'beside.svg'), join(root, 'docs/link.svg'));
  symlinkSync(outer, join(root, 'docs/up'));
  const paths = [
    '../../beside.svg',
    '../../absent.svg',
    '@brand/../../beside.svg',
    join(outer, 'beside.svg'),
    'link.svg',
    'up/beside.svg',
  ];
  for (const path of paths) {
    const { html, problems } = draw(`icon src=${JSON.stringify(path)}`);
    expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining('it is outside the project')]);
    expect(html).not.toContain('M0 0h13');
  }
  expect(draw('icon notes.txt').problems[0]!.message).toContain('it is not an SVG');
});

test('the cache never hides a file that appears or changes', () => {
  const { root, draw } = site();
  expect(draw('icon ./new.svg').problems[0]!.message).toContain('there is no such file');
  for (const width of [14, 15]) {
    writeFiles(root, { 'docs/new.svg': picture(width) });
    expect(draw('icon ./new.svg').html).toContain(`M0 0h${width}`);
  }
});

test('frame=N picks the frame, with the cache on', () => {
  const { draw } = site();
  const source = 'icon :a "Before"\n[2] icon :a "After"';
  expect(draw(source).html).toContain('Before');
  expect(draw(source, 'gg frame=2').html).toContain('After');
});
