import { createFenceRenderer, toHast } from '@inkfence/fence';
import { fromHtml } from 'hast-util-from-html';
import rehypeStringify from 'rehype-stringify';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { fixtures, packs } from '../../core/test/support/fixtures.js';

const writer = unified().use(rehypeStringify);
/** Written and parsed again, since a parser turns some values into numbers and lists. */
const normal = (tree) => writer.stringify(fromHtml(writer.stringify(tree), { fragment: true }));
const showcases = fixtures.filter(({ name }) => name.includes('showcase'));

test.each([...showcases, { name: 'a broken fence', language: 'mermaid', source: 'a <b> &amp;\n\t{c}' }])(
  'reads the figure of $name as an HTML parser does',
  ({ language, source }) => {
    const page = createFenceRenderer({ packs, log: false }).page();
    const html = page.draw({ info: `${language} title="<&>"`, source }).html!;
    expect(normal(toHast(html))).toBe(normal(fromHtml(html, { fragment: true })));
  },
);

test('names properties as hast does', () => {
  const { properties } = toHast('<g class="a b" stroke-width="2" data-node="x &gt; y" viewBox="0 0 1 1"/>');
  expect(properties).toEqual({ className: ['a', 'b'], strokeWidth: '2', dataNode: 'x > y', viewBox: '0 0 1 1' });
});
