import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { FenceError, type Problem } from '@inkfence/fence';
import { describe, expect, test } from 'vitest';
import { ADAPTERS } from './support/adapters.js';
import { diagrams, elements, textOf } from './support/html.js';

const GOOD = 'sequenceDiagram\n  Ann->>Bob: Hello';
const BROKEN = 'sequenceDiagram\n  Ann->>Bob: Hello\n  nonsense here';
const CORPUS = new URL('../../shared/corpus/pages/', import.meta.url);

const fence = (source: string, info = 'mermaid') => `\`\`\`${info}\n${source}\n\`\`\`\n`;
const prefixed = (text: string, prefix: string) => text.replace(/^(?=.)/gm, prefix);

describe.each(Object.entries(ADAPTERS))('%s', (_name, build) => {
  function buildLogged(text: string, options = {}) {
    const problems: Problem[] = [];
    return { html: build(text, { log: (problem) => problems.push(problem), ...options }), problems };
  }

  test('replaces a fence with a figure that holds the diagram', () => {
    const html = build(fence(GOOD), {});
    expect(html).toContain('<figure class="inkfence"><svg ');
    expect(elements(html, 'text').map(textOf)).toEqual(expect.arrayContaining(['Ann', 'Bob', 'Hello']));
    expect(elements(html, 'pre')).toEqual([]);
  });

  test.each(['Mermaid', '{mermaid}', '{.mermaid}', '{mermaid width=200}', 'diagram'])('draws ```%s', (info) => {
    expect(diagrams(build(fence(GOOD, info), {}))).toHaveLength(1);
  });

  test('finds fences in lists and quotes, and gives each copy its own ids', () => {
    const text = `- item\n\n${prefixed(fence(GOOD), '  ')}\n${prefixed(fence(GOOD), '> ')}\n${fence(GOOD)}`;
    const html = build(text, {});
    const ids = elements(html).flatMap(({ properties }) => properties.id ?? []);
    expect(diagrams(html).map(({ properties }) => typeof properties.id)).toEqual(['string', 'string', 'string']);
    expect(new Set(ids).size).toBe(ids.length);
    expect(build(text, {})).toBe(html);
  });

  test('leaves every other block as it was', () => {
    const others = [fence('let a;', 'js'), fence(GOOD, ''), fence(GOOD, 'mermaid code'), fence(GOOD, 'mermaidjs')];
    const text = `${others.join('\n')}\n    ${GOOD}\n\n\`\`\`\`md\n${fence(GOOD)}\`\`\`\`\n\n\`mermaid\``;
    expect(build(text, {})).toBe(build(text));
  });

  test('takes only the names in `fences`, and detects the language of its own names', () => {
    const html = build(fence(GOOD) + fence(GOOD, 'Picture'), { fences: ['picture'] });
    expect([diagrams(html).length, elements(html, 'pre').length]).toEqual([1, 1]);
  });

  test('keeps a caption, an accessible name and a label as text', () => {
    const info = 'mermaid title="<i>The \\"hot\\" path</i> & $& {{ x }}" alt=\'Say "hi"\'';
    const html = build(fence('sequenceDiagram\n  A->>B: {{ x }} #lt;b#gt; & "q"', info), {});
    expect(elements(html, 'figcaption').map(textOf)).toEqual(['<i>The "hot" path</i> & $& {{ x }}']);
    expect(textOf(elements(html, 'title')[0]!)).toBe('Say "hi"');
    expect(elements(html, 'text').map(textOf)).toContain('{{ x }} <b> & "q"');
  });

  test.each([
    ['at the margin', fence(BROKEN), 6, 3],
    ['in a quote', prefixed(fence(BROKEN), '> '), 6, 5],
    ['in a list in a quote', prefixed(`1. item\n${prefixed(fence(BROKEN), '   ')}`, '> '), 7, 8],
    ['under a tab', `- item\n${prefixed(fence(BROKEN), '\t')}`, 7, 4],
    ['with CRLF', prefixed(fence(BROKEN), '> ').replaceAll('\n', '\r\n'), 6, 5],
  ])('places an error %s at the line and column of the page', (_where, body, line, column) => {
    const text = `# Title\n\n${body}`;
    const [problem] = buildLogged(text).problems;
    const [alone] = buildLogged(fence(BROKEN)).problems;
    expect(problem).toMatchObject({ severity: 'error', line, column: column + alone!.column - 3 });
    expect(problem!.frame).toContain(`> ${line} | ${text.split(/\r?\n/)[line - 1]!.replace('\t', ' ')}`);
  });

  test('shows the message above the source, and draws the rest of the page', () => {
    const { html, problems } = buildLogged(fence(`${BROKEN} <script>`) + fence(GOOD));
    const shown = elements(html, 'figure')[0]!.children.map(textOf);
    expect(shown).toEqual([expect.stringContaining(problems[0]!.message), `${BROKEN} <script>`]);
    expect(diagrams(html)).toHaveLength(1);
  });

  test('leaves the code block under `keep`, and still warns', () => {
    const { html, problems } = buildLogged(fence(BROKEN), { onError: 'keep' });
    expect(html).toBe(build(fence(BROKEN)));
    expect(problems).toHaveLength(1);
  });

  test('fails the build under `throw`', () => {
    expect(() => build(fence(BROKEN), { onError: 'throw' })).toThrow(FenceError);
    expect(() => build(fence(BROKEN), { onError: 'throw' })).toThrow(/:4:\d+: error: /);
  });

  test('writes an image under `output: img`', () => {
    const [image] = elements(
      build(fence('sequenceDiagram\n  A->>B: 你好', 'mermaid alt="A & B"'), { output: 'img' }),
      'img',
    );
    const [head, data] = String(image!.properties.src).split(',');
    expect([head, image!.properties.alt]).toEqual(['data:image/svg+xml;base64', 'A & B']);
    expect(Buffer.from(data!, 'base64').toString()).toMatch(/^<svg .*>你好<.*<\/svg>$/);
  });

  test.skipIf(!existsSync(CORPUS))('draws all 58 fences of the corpus pages', () => {
    const pages = readdirSync(CORPUS).map((name) => readFileSync(new URL(name, CORPUS), 'utf8'));
    const built = pages.map((text) => build(text, { onError: 'throw', log: false }));
    expect(built.flatMap(diagrams)).toHaveLength(58);
  });
});
