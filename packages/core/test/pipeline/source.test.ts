import { describe, expect, test } from 'vitest';
import { check, codeFrame, createRenderer, DiagramError, parse, render } from '../../src/index.js';
import type { GraphDiagram } from '../../src/model/graph.js';
import { labelText } from '../../src/model/label.js';
import { layoutText } from '../../src/text/block.js';
import { textWidth } from '../../src/text/measure.js';

const labelOf = (written: string) => (parse(`flowchart TB\na["${written}"]`) as GraphDiagram).nodes[0]!.label;

describe('Mermaid’s common syntax', () => {
  test('front matter, accessible texts and comments', () => {
    const source =
      '---\ntitle: Brew\n---\n%% a comment\ngraph LR\naccTitle: Tea\naccDescr {\n  Boil,\n  then steep\n}\na --> b %% trailing';
    const { svg, diagnostics } = render(source);
    expect(svg).toContain('<title>Tea</title><desc>Boil, then steep</desc>');
    expect(svg).toContain('>Brew</text>');
    expect(diagnostics).toEqual([]);
  });

  test('a directive may be loose JSON over several lines, and wins over front matter', () => {
    const source = `---\nconfig:\n  theme: forest\n---\n%%{\n init: { 'theme': "dark", themeVariables: { primaryColor: '#123', }, }\n}%%\ngraph TB\na`;
    expect(parse(source).appearance).toMatchObject({ theme: 'dark', colors: { surface: '#112233' } });
  });

  test('a malformed directive and a setting without effect only warn', () => {
    expect(check('%%{init: { theme }}%%\ngraph TB\na')).toMatchObject([{ severity: 'warning', line: 1 }]);
    expect(check('---\nconfig:\n  look: handDrawn\n---\ngraph TB\na')).toMatchObject([
      { code: 'no-effect', line: 3, column: 9 },
    ]);
  });

  test('a type that is not drawn is named, and a misspelt one gets a suggestion', () => {
    expect(check('wardley-beta\ntitle x', { language: 'mermaid' })[0]!.message).toContain('wardley');
    expect(check('sequenceDiagam', { language: 'mermaid' })[0]!.hint).toBe('Did you mean "sequenceDiagram"?');
  });
});

describe('rich text', () => {
  test('inline HTML becomes marks', () => {
    expect(labelOf('<b>a<i>b</i></b><br/><code>c</code>')).toEqual([
      { kind: 'text', text: 'a', bold: true },
      { kind: 'text', text: 'b', bold: true, italic: true },
      { kind: 'break' },
      { kind: 'text', text: 'c', code: true },
    ]);
  });

  test('a Markdown string has emphasis and line breaks, and keeps a leading number', () => {
    expect(labelOf('`1. **a** snake_case_name\n  _b_`')).toEqual([
      { kind: 'text', text: '1. ' },
      { kind: 'text', text: 'a', bold: true },
      { kind: 'text', text: ' snake_case_name' },
      { kind: 'break' },
      { kind: 'text', text: 'b', italic: true },
    ]);
  });

  test.each([
    'Vec<i32>',
    'Map<K, V>',
    'Box<B>',
    'a < b > c',
    '<a token>',
    'issue #7',
    '<script>x</script>',
    '2 * 3 * 4',
  ])('%s is text', (text) => {
    expect(labelText(labelOf(text))).toBe(text);
  });
});

describe('measuring and wrapping', () => {
  const linesOf = (text: string, maxWidth: number) =>
    layoutText(text, { size: 14, maxWidth }).lines.map(({ runs }) =>
      runs.map((run) => (run.kind === 'text' ? run.text : '')).join(''),
    );

  test('widths follow the glyphs', () => {
    const width = (text: string) => textWidth(text, { size: 10 });
    expect(width('WWW')).toBeGreaterThan(3 * width('iii'));
    expect(width('e\u0301')).toBe(width('e'));
    expect(width('漢字')).toBeGreaterThanOrEqual(20);
    expect(width('👩‍👩‍👧')).toBe(width('🙂'));
  });

  test('lines break at spaces and come out even', () => {
    expect(linesOf('one two three four five six', 150)).toEqual(['one two three', 'four five six']);
  });

  test('CJK breaks between characters, but not before a full stop', () => {
    const lines = linesOf('これは長い文です。次の文です。', 60);
    expect(lines.length).toBeGreaterThan(2);
    expect(lines.filter((line) => line.startsWith('。'))).toEqual([]);
  });

  test('a long word breaks at its seams, and nothing is lost', () => {
    const word = 'packages/core/src/layout/layered/arrangement';
    expect(linesOf(word, 100).join('')).toBe(word);
    expect(
      linesOf(word, 100)
        .slice(0, -1)
        .every((line) => line.endsWith('/')),
    ).toBe(true);
  });
});

describe('diagnostics', () => {
  test('render throws a DiagramError that carries them, and check returns the same', () => {
    const source = 'graph TB\na -> b';
    expect(() => render(source)).toThrow(DiagramError);
    expect(() => render(source)).toThrow(expect.objectContaining({ diagnostics: check(source) }));
  });

  test('positions count the characters that were normalised away', () => {
    expect(check('\ufeffgraph TB\r\n\u200ba\u00a0-> b')[0]).toMatchObject({ line: 2, column: 4 });
  });

  test('a code frame points at the place, also after wide characters', () => {
    const source = 'graph TB\n受付 -> b';
    expect(codeFrame(source, check(source)[0]!)).toBe(
      ['  1 | graph TB', '> 2 | 受付 -> b', '    |      ^^'].join('\n'),
    );
  });
});

test('later wins: a renderer’s defaults, options, the diagram, then overrides', () => {
  const plain = 'graph TB\na';
  const themed = `---\ntheme: dark\n---\n${plain}`;
  const expected = (theme: string) => render(plain, { theme }).svg;
  const renderer = createRenderer({ theme: 'forest' });
  expect(renderer.render(plain).svg).toBe(expected('forest'));
  expect(renderer.render(plain, { theme: 'neutral' }).svg).toBe(expected('neutral'));
  expect(renderer.render(themed, { theme: 'neutral' }).svg).toBe(expected('dark'));
  expect(renderer.render(themed, { overrides: { theme: 'default' } }).svg).toBe(expected('default'));
});
