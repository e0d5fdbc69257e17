import { createFenceRenderer, type Options } from '@inkfence/fence';
import { expect, test, vi } from 'vitest';
import { elements, textOf } from '../../../test/support/html.js';

const SOURCE = 'sequenceDiagram\n  Ann->>Bob: Hello';

function draw(info: string, options: Options = {}, source = SOURCE) {
  const { html, problems } = createFenceRenderer({ log: false, ...options })
    .page()
    .draw({ info, source });
  return { html: html!, problems, svg: elements(html!, 'svg')[0]?.properties };
}

const ground = (html: string) => elements(html, 'rect')[0]!.properties.fill;

test.each([
  ['title="Two words" width=300', 'Two words'],
  ['title=\'It is "so"\'', 'It is "so"'],
  ['title="say "hi" now" alt="x"', 'say "hi" now'],
  ['title="a=b, {c}" transparent', 'a=b, {c}'],
  ['{title=Bare, width=300}', 'Bare'],
  ['TITLE="never closed', 'never closed'],
])('reads the caption of %s', (meta, caption) => {
  const { html, problems } = draw(`mermaid ${meta}`);
  expect(elements(html, 'figcaption').map(textOf)).toEqual([caption]);
  expect(problems).toEqual([]);
});

test('only a `code` entry of its own makes a code sample', () => {
  const { accepts } = createFenceRenderer();
  const infos = ['mermaid code', '{mermaid code}', 'mermaid title="some code"', 'mermaid code=false'];
  expect(infos.map(accepts)).toEqual([false, false, true, true]);
});

test('the meta wins over front matter, which wins over the site', () => {
  const [light, dark] = [ground(draw('mermaid theme=default').html), ground(draw('mermaid theme=dark').html)];
  const darkSource = `---\ntheme: dark\n---\n${SOURCE}`;
  expect(light).not.toBe(dark);
  expect(ground(draw('mermaid', { theme: 'default' }, darkSource).html)).toBe(dark);
  expect(ground(draw('mermaid theme=default', { theme: 'dark' }, darkSource).html)).toBe(light);
});

test.each([
  ['300', ';width:300px'],
  ['62.5%', ';width:62.5%'],
])('takes width=%s', (width, style) => {
  expect(draw(`mermaid width=${width}`).svg!.style).toContain(style);
});

test.each(['width="1px;color:red"', 'width=0', 'hops=many', 'titel="x"', '__proto__=1'])(
  'warns at %s, and draws without it',
  (entry) => {
    const { html, problems } = draw(`mermaid ${entry}`);
    const place = { line: 1, column: 12, endColumn: 12 + entry.length };
    expect(problems).toMatchObject([{ severity: 'warning', code: 'fence-meta', ...place }]);
    expect(html).toBe(draw('mermaid').html);
  },
);

test.each(['auto', 'dark'])('a figure in the %s theme carries its own sizing', (theme) => {
  const { html, svg } = draw('mermaid', { theme });
  expect(svg!.style).toContain(`min-width:${Math.ceil((Number(svg!.width) * 9) / 14)}px`);
  expect(elements(html, 'style').map(textOf)).toEqual([expect.stringContaining('@media print{.inkfence svg')]);
});

test('passes focus, hops and edges to the core', () => {
  const chain = 'flowchart LR\n  A --> B --> C --> D\n  A --> E --> C';
  const labels = (meta: string) =>
    elements(draw(`mermaid ${meta}`, {}, chain).html, 'text')
      .map(textOf)
      .sort();
  expect([labels('focus=D'), labels('focus=D hops=2')]).toEqual([
    ['C', 'D'],
    ['B', 'C', 'D', 'E'],
  ]);
  const paths = (meta: string) =>
    elements(draw(`mermaid ${meta}`, {}, chain).html, 'path').map(({ properties }) => properties.d);
  expect(paths('edges=straight')).not.toEqual(paths(''));
  expect(draw('mermaid edges=wavy', {}, chain).problems).toMatchObject([{ severity: 'warning' }]);
});

test('a figure is one line, whatever its caption or source holds', () => {
  expect(draw('mermaid title="a\u0000b"').html).not.toMatch(/\p{Cc}/u);
  expect(draw('mermaid', {}, 'no\n\nsuch\r\n\tthing').html).not.toMatch(/\p{Cc}/u);
});

test('prints problems on the console by default', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  createFenceRenderer().page({ path: 'notes/plan.md' }).draw({ info: 'mermaid', source: 'nonsense', line: 7 });
  const calls = [...warn.mock.calls];
  warn.mockRestore();
  expect(calls).toEqual([[expect.stringMatching(/^notes\/plan\.md:8:1: error: [\s\S]*> 8 \| nonsense\n.*\^/)]]);
});

test.each([{ onError: 'fail' }, { output: 'png' }, { cache: true }, { fences: 'mermaid' }, { log: 'yes' }])(
  'refuses the option %o by name',
  (options) => {
    expect(() => createFenceRenderer(options as never)).toThrow(`"${Object.keys(options)[0]}" must be`);
  },
);
