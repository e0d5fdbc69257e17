import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check, DiagramError, render } from '../../src/index.js';
import { LANGUAGES } from '../../src/languages/index.js';
import { fixtures } from '../support/fixtures.js';

const NAMES = ['glypho', 'openflow', 'dag', 'eraser', 'canvas'];
const own = fixtures.filter(({ language }) => NAMES.includes(language));
const claimants = (text) => LANGUAGES.filter((language) => language.detect(text)).map(({ names }) => names[0]);

describe('detection', () => {
  test.each(own)('$name is claimed by its own language alone', ({ source, language }) => {
    expect(claimants(source)).toEqual([language]);
  });

  test('no fixture of another language is claimed', () => {
    const claimed = fixtures.filter(({ source, language }) =>
      claimants(source).some((name) => name !== language && NAMES.includes(name)),
    );
    expect(claimed.map(({ name }) => name)).toEqual([]);
  });

  test.each([
    ['a>b', ['glypho']],
    ['a > b: x', ['eraser']],
    ['Full? ->|Yes| Stop', ['openflow']],
    ['node a [label: "A"]', ['openflow']],
    ['a -> b', []],
    ['a -- b', []],
    ['flow: x\nflow -> y', []],
    ['flowchart LR\na>odd]\nb -->|x| c', []],
    ['Home > Shop\n::: CARD :::\n--- END ---', []],
  ])('%j is claimed by %j', (text, names) => {
    expect(claimants(text).filter((name) => NAMES.includes(name))).toEqual(names);
  });
});

test.each(own)('damage to $name gives a picture or a DiagramError', ({ source, language }) => {
  const insert = fc.constantFrom('', '\n', '{', '}', '[', ']', '"', '>', '->', '#', ':', ',', '@', '-1', '__proto__');
  const edits = fc.array(fc.tuple(fc.nat(source.length), fc.nat(12), insert), { minLength: 1, maxLength: 3 });
  const property = fc.property(edits, (changes) => {
    const damaged = changes.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), source);
    try {
      expect(render(damaged, { language }).svg).not.toMatch(/NaN|Infinity|undefined/);
    } catch (thrown) {
      if (!(thrown instanceof DiagramError) || thrown.diagnostics.some(({ code }) => code === 'internal')) throw thrown;
    }
  });
  fc.assert(property, { seed: 8, numRuns: 40 });
});

test.each([
  ['glypho', 'a>b>c>d', 'nodes'],
  ['glypho', 'a>b>a>b>a', 'edges'],
  ['glypho', '@a{@b{@c{}}}', 'nesting'],
  ['openflow', 'a -> b -> c -> d', 'nodes'],
  ['openflow', 'a -> b -> a -> b -> a', 'edges'],
  ['openflow', 'group "a" {\ngroup "b" {\ngroup "c" {', 'nesting'],
  ['eraser', 'a, b > a, b', 'edges'],
  ['eraser', 'a { b { c { d } } }', 'nesting'],
  ['dag', '[A]: a\n[B]: b\n[C]: c\n[D]: d', 'nodes'],
  ['dag', 'Q: q\n  A: a [A, B, C, D]', 'edges'],
  ['canvas', '{"nodes": [{}, {}, {}, {}]}', 'nodes'],
])('%s refuses %j for its %s', (language, source, unit) => {
  const found = check(source, { language, limits: { nodes: 3, edges: 3, depth: 2 } });
  expect(found).toMatchObject([{ code: 'limit', message: expect.stringContaining(unit) }]);
});
