// biome-ignore-all lint/suspicious/noTemplateCurlyInString: D2 writes its variables so.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { d2 } from '../../src/languages/d2/index.js';
import { fixtures } from '../support/fixtures.js';
import { messages } from './read.js';

test.each([
  ['a: {\n  b', '1:4 This { is never closed.'],
  ['a\n}', '2:1 This } closes nothing.'],
  ['a: "b', '1:4 This " is never closed.'],
  ['a: |md b', '1:4 This block string is never closed with |.'],
  ['a\n""" b', '2:1 This block comment is never closed.'],
  ['a.class: [b', '1:10 This [ is never closed.'],
  ['a: ${b', '1:4 This substitution is never closed.'],
  ['a ->', '1:5 Expected a shape after "->", but found the end of the line.'],
  ['-> a', '1:1 Expected a key, but found "->".'],
  ['a.style.fill: #f00', '1:15 Expected a value after ":", but found "#f00".'],
  ['a: "b" c', '1:8 Expected the end of the statement, but found "c".'],
  ['a -> b\n(a -> b)[1]: x', '2:10 There is no connection number 1 between these shapes.'],
  ['_.a', '1:1 "_" means the parent, and the board has none.'],
  ['a -> b.label', '1:8 "label" is a keyword, and cannot be connected.'],
  ['a; left', '1:4 "left" needs a value.'],
  ['a.shape: cirle', '1:10 "cirle" is not a value of "shape".'],
  ['direction: north', '1:12 "north" is not a value of "direction".'],
  ['a.fill: red', '1:3 "fill" must be written "style.fill".'],
  ['a.style.fil: red', '1:9 There is no style "fil".'],
  ['a.style: red', '1:10 "style" takes a map, such as "style.fill: red".'],
  ['a.style.fill: rde', '1:15 "rde" is not a colour.'],
  ['a.style.opacity: 2', '1:18 "style.opacity" must be a number from 0 to 1.'],
  ['a.style.font-size: 7', '1:20 "style.font-size" must be a number from 8 to 100.'],
  ['a.style.bold: yes', '1:15 "yes" is not a value of "style.bold".'],
  ['a -> b: {c}', '1:10 A connection cannot hold "c".'],
  ['a.shape: image', '1:10 An image needs an "icon".'],
  ['a: {shape: class; b.c}', '1:21 A row of a table or a class cannot hold shapes.'],
  ['a: ${b}', '1:4 There is no variable "b".'],
  ['vars.b.c: 1\na: x ${b}', '2:6 The variable "b" is a map or an array, and cannot be part of a string.'],
  ['a: {&shape: circle}', '1:5 A filter belongs in the map of a glob.'],
  ['a: @other', '1:4 An import cannot be drawn, because no other file is read.'],
  ['...@other', '1:1 An import cannot be drawn, because no other file is read.'],
])('%j is an error', (source, expected) => {
  expect(messages(source)).toEqual([`error ${expected}`]);
});

test('one bad line does not hide the next', () => {
  expect(messages('a -> : {\n  b\n}\nc.shape: x').map((message) => message.slice(0, 9))).toEqual([
    'error 1:6',
    'error 4:1',
  ]);
});

test.each([
  ['a.style.shadow: true; b.style.shadow: true', '1:9 "style.shadow" has no effect on this shape.'],
  ['g: {grid-rows: 2; a; b}', '1:5 "grid-rows" has no effect on a container.'],
  ['a; layers: {x: {b}}', '1:4 Only the first board is drawn, and not its "layers".'],
  ['a.icon: https://example.com/a.svg', '1:9 An icon from a URL or a file is not drawn.'],
  ['a: |latex x^2 |', '1:4 LaTeX is shown as it is written.'],
  ['a; vars.d2-legend.b: B', '1:9 The legend in "d2-legend" is not drawn.'],
  ['classes.store.shape: cylinder\na.class: stroe', '2:10 There is no class "stroe".'],
])('%j gives one warning', (source, expected) => {
  expect(messages(source)).toEqual([`warning ${expected}`]);
});

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

test.each([
  ['deep maps', 'a: {'.repeat(50_000)],
  ['a long path', `${'a.'.repeat(50_000)}a`],
  ['a product of globs', `${lines(500, (index) => `n${index}`)}\n* -> *`],
  ['variables that double', `vars: {v0: xx\n${lines(40, (index) => `v${index + 1}: \${v${index}}\${v${index}}`)}}`],
  ['a variable that holds itself', 'vars: {a: {b: 1}; a.c: ${a}}'],
])('%s: refused before anything is expanded', (_name, source) => {
  expect(check(source, { language: 'd2' }).map(({ code }) => code)).toEqual(['limit']);
});

test('any mix of statements is drawn or refused with a reason', () => {
  const keys = [
    'a',
    'b',
    'a.b',
    'a.b.c',
    '_',
    '_.a',
    '*',
    '**',
    '*.b',
    'a -> b',
    'a.b <- a',
    '* -> *',
    'a.x -> b.y',
    '(a -> b)[0]',
  ];
  const values = [
    '',
    ': x',
    ': null',
    '.shape: sequence_diagram',
    '.shape: class',
    '.style.fill: red',
    '.near: top-center',
  ];
  const statement = fc.tuple(fc.constantFrom(...keys), fc.constantFrom(...values)).map((parts) => parts.join(''));
  const nested = fc
    .tuple(fc.constantFrom(...keys), fc.array(statement, { maxLength: 3 }))
    .map(([key, body]) => `${key}: {${body.join(';')}}`);
  const source = fc.array(fc.oneof(statement, nested, fc.constant('shape: sequence_diagram')), { maxLength: 5 });
  const property = fc.property(source, (written) => {
    expect(check(written.join('\n'), { language: 'd2' }).filter(({ code }) => code.includes('internal'))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

describe('detection', () => {
  test.each(['direction: right\na -> b', 'a -> b\nb.shape: cylinder', 'x: {\n  style.fill: red\n}'])(
    'claims %j',
    (text) => {
      expect(d2.detect(text)).toBe(true);
    },
  );

  test.each(['a -> b', 'flowchart\n  a@{\n  shape: circle\n  }', 'diagram: tree\ndirection: right'])(
    'leaves %j',
    (text) => {
      expect(d2.detect(text)).toBe(false);
    },
  );

  test('claims the D2 fixtures and no others', () => {
    expect(fixtures.filter(({ source }) => d2.detect(source))).toEqual(
      fixtures.filter(({ language }) => language === 'd2'),
    );
  });
});
