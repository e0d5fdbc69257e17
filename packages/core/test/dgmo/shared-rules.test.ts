import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check, parse, render } from '../../src/index.js';
import { dgmo } from '../../src/languages/dgmo/index.js';
import type { GraphDiagram } from '../../src/model/graph.js';
import { labelText } from '../../src/model/label.js';
import { fixtures } from '../support/fixtures.js';
import { diagnostics, model, problems } from './support.js';

const boxes = (body: string) => model<GraphDiagram>(`boxes-and-lines\n${body}`);
const hues = ({ nodes }: GraphDiagram) => Object.fromEntries(nodes.map(({ id, hue }) => [id, hue]));
const TAGS = 'tag Team alias t\n  Web(blue)\n  Data(teal) default\ntag Risk r\n  High(red)\n';

describe('arrows', () => {
  test.each([
    ['A -> B', { line: 'solid', fromHead: 'none' }, ''],
    ['A->B', { line: 'solid' }, ''],
    ['A ~> B', { line: 'dashed' }, ''],
    ['A -sign-in, again-> B', { line: 'solid' }, 'sign-in, again'],
    ['A ~tell~> B', { line: 'dashed' }, 'tell'],
    ['A -(red)-> B', { hue: 'red' }, ''],
    ['A -charge(amount)-> B', {}, 'charge(amount)'],
    ['A <-sync(teal)-> B', { fromHead: 'arrow', hue: 'teal' }, 'sync'],
    ['A <-> B', { fromHead: 'arrow', toHead: 'arrow' }, ''],
    ['A\n  -/api-> B', {}, '/api'],
  ])('%j', (source, look, label) => {
    const { edges } = boxes(source);
    expect(edges).toMatchObject([{ from: 'A', to: 'B', ...look }]);
    expect(labelText(edges[0]!.label)).toBe(label);
  });

  test('a dash inside a name opens no arrow', () => {
    expect(boxes('eu-west-1 -> Sign-in - old -calls-> __proto__').nodes.map(({ id }) => id)).toEqual([
      'eu-west-1',
      'Sign-in - old',
      '__proto__',
    ]);
  });
});

describe('colours and tags', () => {
  test('all eleven colours are hues of the theme', () => {
    const names = 'red orange yellow green blue purple teal cyan gray black white'.split(' ');
    expect(Object.values(hues(boxes(names.map((name) => `N${name}(${name})`).join('\n'))))).toEqual(names);
  });

  test('other words in brackets stay in the name, and other colours warn', () => {
    expect(boxes('Medal (gold)\nrun(fast)').nodes.map(({ id }) => id)).toEqual(['Medal (gold)', 'run(fast)']);
    expect(problems('boxes-and-lines\nA(#ff0000)\nB(violet)')).toEqual([
      'warning bad-color 2:3',
      'warning bad-color 3:3',
    ]);
  });

  test('the first tag colours: own value, then the group, then the default; a suffix wins', () => {
    const graph = boxes(`${TAGS}A | t: Web\nB\nC(red) | team: Web\n[G] | t: Web\n  D`);
    expect(hues(graph)).toEqual({ A: 'blue', B: 'teal', C: 'red', D: 'blue' });
    expect(graph.legend!.map(({ label }) => labelText(label))).toEqual(['Team', 'Web', 'Data']);
  });

  test('active-tag chooses another, and the rest of the metadata is written out', () => {
    const graph = boxes(`active-tag r\n${TAGS}A | r: High, t: Web, description: Fast, cheap | url: http://a.test`);
    expect(hues(graph)).toEqual({ A: 'red' });
    expect(labelText(graph.nodes[0]!.detail, '/')).toBe('Fast, cheap/Team: Web/url: http://a.test');
  });

  test('no-legend keeps the colours', () => {
    const graph = boxes(`no-legend\n${TAGS}A`);
    expect([graph.legend, hues(graph)]).toEqual([undefined, { A: 'teal' }]);
  });

  test('an unknown value is named, with the nearest one', () => {
    expect(diagnostics(`boxes-and-lines\n${TAGS}A | t: Dta`)).toMatchObject([
      { code: 'unknown-tag', line: 7, column: 8, hint: 'Did you mean "Data"?' },
    ]);
  });
});

describe('the heading and options', () => {
  test('only whole lines are comments', () => {
    expect(boxes('// A\n  // B\nC // D\n# E').nodes.map(({ id }) => id)).toEqual(['C // D', '# E']);
  });

  test('the type and title may be written as keys, and messages alone are a sequence', () => {
    expect(labelText(model<GraphDiagram>('chart: state\ntitle: Doors\nA -> B').title)).toBe('Doors');
    expect(model<GraphDiagram>('A -hi-> B').type).toBe('sequence');
  });

  test.each(['arc', 'chord', 'polar-area', 'tech-radar', 'wordcloud', 'wireframe'])('%s is refused by name', (type) => {
    const [found] = diagnostics(`${type} Title\nA -> B 1`);
    expect(found).toMatchObject({ code: 'unsupported-diagram', line: 1, column: 1 });
    expect(found!.message).toContain(type);
  });

  test('a misspelt type or option gets a suggestion', () => {
    expect(diagnostics('scater\nA 1 2')[0]!.hint).toBe('Did you mean "scatter"?');
    expect(diagnostics('sequence\nno-activation\nA -> B')[0]!.hint).toBe('Did you mean "no-activations"?');
  });

  test.each([
    ['cycle\ncircle-nodes\nA\nB', 'circle-nodes'],
    ['sequence\ncollapse-notes\nA -> B', 'collapse-notes'],
    ['mindmap M\nA | collapsed: true\n  B', 'collapsed'],
    ['pie\ntag T\n  A(red)\nB 1', 'Tags'],
    ['pie\npalette nord\nB 1', 'palette'],
  ])('what is not drawn is named: %j', (source, word) => {
    expect(diagnostics(source)).toMatchObject([{ severity: 'warning', message: expect.stringContaining(word) }]);
  });

  test('every bad line is reported', () => {
    expect(problems('boxes-and-lines\n-> A\n[Open\nB ->\nC <- D')).toEqual([
      'error syntax 2:1',
      'error syntax 3:1',
      'error syntax 4:3',
      'error syntax 5:1',
    ]);
  });
});

describe('detection', () => {
  test('no fixture of another language is claimed', () => {
    const claimed = fixtures.filter(({ name, source }) => !name.startsWith('dgmo/') && dgmo.detect(source));
    expect(claimed.map(({ name }) => name)).toEqual([]);
  });

  test.each(['bar -> foo', 'line: Some text', 'state {\n}', 'class = 1', 'gantt Plan\n1d A', 'pie Shares\nA 1'])(
    '%j is not claimed',
    (source) => expect(dgmo.detect(source)).toBe(false),
  );

  test('a keyword of its own needs no fence name', () => {
    expect(parse('// Sales\nslope Then: and now\nperiod A B\nX 1 2').type).toBe('slope');
  });
});

describe('hostile input', () => {
  const own = fixtures.filter(({ name }) => name.startsWith('dgmo/')).map(({ source }) => source);
  const SCRAPS = [
    '',
    '\n',
    '\n  ',
    ' | ',
    '->',
    '[',
    ']',
    '(',
    ')',
    ':',
    ',',
    '-',
    '"',
    '0',
    '-1',
    '1e99',
    '9999999',
    '<',
  ];

  test('a damaged diagram is drawn or refused, never a fault', () => {
    const edit = fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom(...SCRAPS));
    const property = fc.property(
      fc.constantFrom(...own),
      fc.array(edit, { minLength: 1, maxLength: 4 }),
      (start, edits) => {
        const source = edits.reduce(
          (text, [at, length, scrap]) =>
            text.slice(0, at % text.length) + scrap + text.slice((at % text.length) + length),
          start,
        );
        const found = check(source, { language: 'dgmo' });
        expect(found.filter(({ code }) => code.startsWith('internal'))).toEqual([]);
        if (!found.some(({ severity }) => severity === 'error')) {
          expect(render(source, { language: 'dgmo' }).svg).not.toMatch(/NaN|Infinity/);
        }
      },
    );
    fc.assert(property, { seed: 9, numRuns: 200 });
  }, 60_000);

  test('markup in a name stays text', () => {
    expect(render('org\n<script>x</script> | a: <b onload="y">', { language: 'dgmo' }).svg).not.toMatch(/<script|<b /);
  });

  test.each([
    'line\nera 1 -> 999999999 Long\n1 1\n2 2',
    'gantt\nstart 2020\n999999999bd Long',
    'gantt\nstart 2020\nholiday\n  2020 -> 9999 Rest\n1d A',
    `function\nF: ${'('.repeat(5000)}x`,
  ])('a small source cannot ask for endless work', (source) => {
    expect(problems(source)[0]).toMatch(/^error limit/);
  });
});
