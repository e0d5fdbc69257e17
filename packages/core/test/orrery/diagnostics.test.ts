import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, DiagramError, render } from '../../src/index.js';
import { LANGUAGES } from '../../src/languages/index.js';
import { fixtures } from '../support/fixtures.js';
import { components, exchange, problems } from './read.js';

const language = 'orrery';

test.each([
  ['a: Oval;', '1:1 Expected "diagram", but found "a".'],
  ['diagram class;', '1:9 Expected "component" or "sequence", but found "class".'],
  ['diagram sequence;', '1:1 The diagram has nothing to draw.'],
  [
    'diagram component [layout_engine="Basic"]; a: Oval;',
    '1:34 "layout_engine" must be "basic" or "sugiyama", not "Basic".',
  ],
  [components('a: Oval;\na -> cache: "x";'), '3:6 Undefined component "cache" in a relation.'],
  [components('a: Oval; note [on=[b]]: "x";'), '2:20 Undefined component "b" in a note.'],
  [exchange('activate d {};'), '2:10 Undefined component "d" in an activation.'],
  [exchange('activate a { a::b -> a; };'), '2:14 Undefined component "a::b" in a relation.'],
  [
    components('a: Rectangle { x: Oval; }; b: Rectangle { x: Oval; };\nx -> a;'),
    '3:1 Several components are called "x".',
  ],
  [components('a: Oval; a: Actor;'), '2:10 "a" is already declared here.'],
  [components('a: Boundary { b: Oval; };'), '2:13 Boundary shapes cannot contain content.'],
  [
    components('type U = Actor; a: U embed diagram sequence { b: Oval; };'),
    '2:22 Actor shapes cannot contain content.',
  ],
  [components('a: Oval; activate a { a -> a; };'), '2:10 Activations are only supported in sequence diagrams.'],
  [components('a: Oval; opt { a -> a; };'), '2:10 Fragments are only supported in sequence diagrams.'],
  [exchange('deactivate a;'), '2:12 "a" is deactivated, but it is not active.'],
  [exchange('activate a; activate a; deactivate a;'), '2:10 "a" is activated and never deactivated.'],
  [exchange('fragment "x" {};'), '2:1 A fragment needs at least one section.'],
  [exchange('fragment { section {}; };'), '2:10 Expected an operation in double quotes, but found "{".'],
  [exchange('fragment "x" { a -> b; };'), '2:16 Expected "section", but found "a".'],
  [exchange('fragment "x" { section one {}; };'), '2:24 Expected "{", but found "one".'],
  [exchange('fragment "x" { section {} };'), '2:26 Expected ";" to end the statement.'],
  [exchange('opt {}\na -> b;'), '2:7 Expected ";" to end the statement.'],
  [exchange('opt {} else {};'), '2:8 Only an "alt" can have an "else", not "opt".'],
  [exchange('alt {}; else {};'), '2:9 An "else" must follow the "}" of an "alt", with no ";" between them.'],
  [exchange('section {};'), '2:1 A "section" belongs directly inside a "fragment".'],
  [exchange('loop { a -> b;'), '2:6 This "{" is never closed.'],
  [exchange('a -> b; }'), '2:9 This "}" closes nothing.'],
  [exchange('a -> b: hello;'), '2:9 Expected a label in double quotes, but found "hello".'],
  [exchange('diagram sequence;'), '2:1 A text holds one diagram; another goes in a component, after "embed".'],
  [exchange('note [align="top"]: "x";'), '2:13 In a sequence diagram, "align" must be "over", "left" or "right".'],
  [
    components('note [align="over"]: "x";'),
    '2:13 In a component diagram, "align" must be "bottom", "top", "left" or "right".',
  ],
  [exchange('note [on=a]: "x";'), '2:10 Expected names in square brackets for "on", but found the name "a".'],
  [components('1st: Oval;'), '2:1 The name "1st" must start with a letter.'],
  [components('_a: Oval;'), '2:1 The name "_a" must start with a letter.'],
  [components(`${'a'.repeat(201)}: Oval;`), '2:1 A name may have 200 characters at most.'],
  [exchange('type box = Oval;'), '2:6 The type name "box" must start with a capital letter.'],
  [components('a: Service;'), '2:4 The type "Service" is not defined.'],
  [components('a: Stroke;'), '2:4 "Stroke" is a type for a stroke, not for a component.'],
  [exchange('a -> @Note b;'), '2:7 "Note" is a type for a note, not for a relation.'],
  [components('a: Oval [text=Stroke];'), '2:15 "Stroke" is a type for a stroke, not for a text.'],
  [components('a: Oval [stroke=[width="2.5"]];'), '2:24 Expected a float for "width", but found a string.'],
  [components('a: Oval [fill_color=255.0];'), '2:21 Expected a string for "fill_color", but found a float.'],
  [components('a: Oval [text=[color=16777215]];'), '2:22 Expected a string for "color", but found a float.'],
  [components('a: Oval [stroke="red"];'), '2:17 Expected […] or a Stroke type for "stroke", but found a string.'],
  [components('a: Oval [stroke=[style="5,"]];'), '2:24 "5," is not a line style.'],
  [components('a: Oval [rounded];'), '2:10 Expected "=" and a value after "rounded".'],
  [components('a as "x: Oval;\nb as "y": Oval;'), '2:6 This string is never closed.'],
  [components('a as "\\q": Oval;'), '2:7 "\\q" is not an escape.'],
  [components('a as "\\u{D800}": Oval;'), '2:7 U+D800 is a surrogate, not a character.'],
  [components('a as "\\u{110000}": Oval;'), '2:7 U+110000 is past the last code point, U+10FFFF.'],
  ...['{}', '{1234567}', '{12G}', '2192'].map((rest) => [
    components(`a as "\\u${rest}": Oval;`),
    '2:7 A Unicode escape needs 1 to 6 hexadecimal digits in braces, as in \\u{2192}.',
  ]),
])('%j is an error', (source, problem) => {
  expect(problems(source)).toEqual([`error ${problem}`]);
});

test.each([
  [components('a: Oval [fill="red"];'), '2:10 "fill" is not an attribute of a component; it is ignored.'],
  [components('a: Oval [fill_color="blue)"];'), '2:21 "blue)" is not a colour that can be drawn; it is ignored.'],
  [components('a: Oval [rounded=-1];'), '2:18 "rounded" is drawn from 0 to 1000; 0 is used.'],
  [components('a: Oval [text=[font_size=1e999]];'), '2:26 "font_size" is drawn from 4 to 200; 200 is used.'],
  [
    components('a: Oval [text=[font_family="Georgia"]];'),
    `2:28 The font "Georgia" is not used: text is in the theme's font, or monospace.`,
  ],
  [
    components('a: Oval [stroke=[cap="round", line_join="miter"]];'),
    `2:22 "cap" has no effect: the ends and corners of lines are the theme's.`,
  ],
  [components('a: Oval { b: Oval; };'), '2:1 An Oval with content is drawn as a box with round corners.'],
  [
    components('a: Rectangle embed diagram component { b: Oval; };\na -> a::b;'),
    '3:6 "a::b" is inside an embedded diagram; "a" stands for it.',
  ],
  [exchange('type T = Oval; type T = Actor;'), '2:21 The type "T" is replaced from here on.'],
  [exchange('a -> [style="curved"] b;'), '2:13 The style "curved" has no effect on a message.'],
  [
    exchange('alt {} else [content_padding=4] {};'),
    '2:13 "content_padding" has no effect on one section; set it on the whole fragment.',
  ],
  ['diagram sequence [layout_engine="sugiyama"]; a: Oval;', '1:33 "sugiyama" has no effect on a sequence diagram.'],
  ['diagram component [lifeline=[width=2]]; a: Oval;', '1:1 "lifeline" has no effect in a component diagram.'],
])('%j is drawn with a warning', (source, problem) => {
  expect(problems(source)).toEqual([`warning ${problem}`]);
});

test('each faulty statement is reported, with what was probably meant', () => {
  const found = check(exchange('d: Rectangel;\nopt { activat a; };\nserver: Oval; a -> sever;'), { language });
  expect(found.map(({ line, hint }) => [line, hint])).toEqual([
    [2, 'Did you mean "Rectangle"?'],
    [3, 'Did you mean "activate"?'],
    [4, 'Did you mean "server"?'],
  ]);
});

test.each([
  [components('a: Oval; b: Oval; c: Rectangle embed diagram component { d: Oval; };'), 'nodes'],
  [exchange('a -> b; a -> b; note [on=[a, b]]: "x";'), 'edges'],
  [exchange('opt { opt { opt {}; }; };'), 'nesting'],
  [components('a: Oval [text=[text=[text=[text=[]]]]];'), 'nesting'],
])('%j is refused for its %s', (source, unit) => {
  const found = check(source, { language, limits: { nodes: 3, edges: 3, depth: 2 } });
  expect(found).toMatchObject([{ code: 'limit', message: expect.stringContaining(unit) }]);
});

const claimants = (text) => LANGUAGES.filter(({ detect }) => detect(text)).map(({ names }) => names[0]);
const own = fixtures.filter((fixture) => fixture.language === language);

test.each([
  ['// A comment\ndiagram component; // more', true],
  ['diagram sequence [\n  // why\n  lifeline=[width=2]\n];', true],
  ['diagram sequence', false],
  ['diagram component [icon: box]', false],
  ['a: Rectangle;\nb: Oval;\na -> b;', false],
])('%j is claimed: %s', (text, isClaimed) => {
  expect(claimants(text).includes(language)).toBe(isClaimed);
});

test('its fixtures are claimed by it alone, and no others by it', () => {
  expect(new Set(own.map(({ source }) => claimants(source).join()))).toEqual(new Set([language]));
  expect(fixtures.filter(({ source }) => claimants(source).includes(language))).toEqual(own);
});

test.each(own)('damage to $name gives a picture or a DiagramError', ({ source }) => {
  const insert = fc.constantFrom(
    '',
    ';',
    '{',
    '}',
    '[',
    ']',
    '"',
    '\\',
    '::',
    '->',
    '@',
    '=',
    '0',
    'note',
    '__proto__',
  );
  const edits = fc.array(fc.tuple(fc.nat(source.length), fc.nat(12), insert), { minLength: 1, maxLength: 2 });
  const property = fc.property(edits, (changes) => {
    const damaged = changes.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), source);
    try {
      expect(render(damaged, { language }).svg).not.toMatch(/NaN|Infinity|undefined/);
    } catch (thrown) {
      if (!(thrown instanceof DiagramError) || thrown.diagnostics.some(({ code }) => code === 'internal')) throw thrown;
    }
  });
  fc.assert(property, { seed: 8, numRuns: 60 });
});
