import { describe, expect, test } from 'vitest';
import { check, parse } from '../../src/index.js';
import type { GraphDiagram } from '../../src/model/graph.js';
import { labelText } from '../../src/model/label.js';
import type { SequenceDiagram } from '../../src/model/sequence.js';

const graph = (...lines: string[]) => parse(lines.join('\n')) as GraphDiagram;
const problems = (...lines: string[]) => check(lines.join('\n')).map(({ severity, code }) => `${severity} ${code}`);
const labels = ({ nodes }: GraphDiagram) => nodes.map(({ label }) => labelText(label, '|'));
const places = ({ nodes }: GraphDiagram) => nodes.map(({ id, parent }) => (parent ? `${parent}/${id}` : id));
const pairs = ({ edges }: GraphDiagram) => edges.map(({ from, to }) => `${from}>${to}`);
const sequence = (...lines: string[]) => parse(['sequenceDiagram', ...lines].join('\n')) as SequenceDiagram;

describe('flowchart', () => {
  test('unquoted text runs over lines, in a node and in a link', () => {
    const source = ['graph LR', 'a[Pack the', 'order] -- when it', 'is paid --> b'];
    expect(labels(graph(...source))).toEqual(['Pack the|order', 'b']);
    expect(labelText(graph(...source).edges[0]?.label ?? [], '|')).toBe('when it|is paid');
    expect(problems(...source)).toEqual([]);
  });

  test('a short link that swallows the next line warns', () => {
    expect(problems('graph LR', 'a -- b', 'c --> d')).toEqual(['warning run-on']);
  });

  test('a statement may follow end on its line', () => {
    const diagram = graph('graph LR', 'subgraph s', 'subgraph t', 'a', 'end end a --> b');
    expect(places(diagram)).toEqual(['t/a', 'b']);
  });

  test('a collapsed subgraph is one node, with the edges that cross its border', () => {
    const inside = ['subgraph s [Store]', 'b --> c', 'subgraph t', 'd', 'end', 'end'];
    const diagram = graph('graph LR', 'a --> b', ...inside, 'd --> e', 's@{ view: collapsed }');
    expect(labels(diagram)).toEqual(['a', 'Store', 'e']);
    expect(pairs(diagram)).toEqual(['a>s', 's>e']);
    expect(diagram.groups).toEqual([]);
    expect(problems('graph LR', 'a@{ view: collapsed }')).toEqual(['warning no-effect']);
  });

  test.each([
    ["a@{ label: 'it''s' }", "it's"],
    ['a@{\n  shape: cyl # a store\n  label: salt, pepper (fine)\n}', 'salt, pepper (fine)'],
    ['a@{\n  label: |\n    one\n    two\n}', 'one|two'],
    ['a@{\n  shape: cyl,\n  label: one\n}', 'one'],
    ['a@{\n  label: *new*\n}', 'new'],
  ])('the metadata %j has the label %s', (body, shown) => {
    expect(labels(graph('graph LR', body))).toEqual([shown]);
  });

  test('linkStyle may name a curve, for one link or for all', () => {
    const styles = ['linkStyle default interpolate linear', 'linkStyle 1 interpolate natural stroke:red'];
    const diagram = graph('graph LR', 'a --> b --> c', ...styles);
    expect([diagram.curve, ...diagram.edges.map(({ curve }) => curve)]).toEqual(['sharp', undefined, 'curved']);
    expect(problems('graph LR', 'a --> b', 'linkStyle 0 interpolate wavy')).toEqual(['warning no-effect']);
  });

  test('a space may part two styles', () => {
    const [node] = graph('graph LR', 'a', 'style a fill:#ff0000 stroke:#333333').nodes;
    expect(node?.style).toEqual({ fill: '#ff0000', stroke: '#333333' });
  });

  test('what follows a direction warns', () => {
    expect(problems('graph LR', 'subgraph s', 'direction TB // down', 'a', 'end')).toEqual(['warning no-effect']);
  });

  test.each(['a:::x,y.z', 'a\nclass a, x\nclass a y.z'])('%j gives two classes', (body) => {
    expect(graph('graph LR', body).nodes[0]?.classes).toEqual(['x', 'y.z']);
  });

  test.each([
    ['GET /codes/<code>', 'GET /codes/<code>'],
    ['run <code>ls</code>', 'run ls'],
    ['in<!-- later -->voice', 'invoice'],
    ["<abbr title='x'>VAT</abbr>", 'VAT'],
    ['<dl><dt>a</dt><dd>b</dd></dl>', 'a|b'],
    ['<div>', '<div>'],
    ['one<br/ >two', 'one|two'],
    ['see #12; then #35;', 'see #12; then #'],
    ['**Step 1:** pay', 'Step 1: pay'],
    ['f(**a, **b) in src/**/x/**', 'f(**a, **b) in src/**/x/**'],
    ['`get` or `put`', '`get` or `put`'],
  ])('the label %s shows %s', (written, shown) => {
    expect(labels(graph('graph LR', `a["${written}"]`))).toEqual([shown]);
  });
});

describe('sequence', () => {
  test.each([
    ['mount <div> in <p>', 'mount <div> in <p>'],
    ['<li>row</li>', '<li>row</li>'],
    ['<b>now</b><br>please', 'now|please'],
    ['`__init__`', '`__init__`'],
    ['100%% done %% remark', '100%% done'],
  ])('the message %s shows %s', (written, shown) => {
    const [step] = sequence(`a->>b: ${written}`).steps;
    expect(step?.kind === 'message' && labelText(step.label, '|')).toBe(shown);
  });

  test('text may touch its keyword, and a name may start with one', () => {
    expect(sequence('alt成功', 'end.user->>b: x', 'else失败', 'end').steps).toMatchObject([
      { sections: [{ label: [{ text: '成功' }], steps: [{ from: 'end.user' }] }, { label: [{ text: '失败' }] }] },
    ]);
  });

  test('a statement or a comment may follow end, and a statement a title', () => {
    const diagram = sequence('title Shop; loop x', '% remark', 'opt y', 'end end a->>b: z', 'opt', 'end #done');
    expect(labelText(diagram.title ?? [])).toBe('Shop');
    expect(diagram.steps.map(({ kind }) => kind)).toEqual(['fragment', 'message', 'fragment']);
  });

  test('a quoted name before "as" is the name that is shown', () => {
    const { participants } = sequence('participant "Web shop" as W', 'W->>"Web shop": x');
    expect(participants).toMatchObject([{ id: 'W', label: [{ text: 'Web shop' }] }]);
  });

  test('a colour may follow the title of a box', () => {
    const [box] = sequence('box Shop #LightBlue', 'participant a', 'end').groups;
    expect(box).toMatchObject({ id: 'Shop', style: { fill: '#add8e6' } });
  });

  test.each(['links a: {oops', 'link a: nowhere'])('the malformed menu %s only warns', (line) => {
    expect(problems('sequenceDiagram', line)).toEqual(['warning syntax']);
  });
});

describe('state and class', () => {
  test('a note that starts after a colon may run to "end note"', () => {
    const diagram = graph('stateDiagram-v2', 'note left of a: one', 'note right of a: two', 'three', 'end note');
    expect(labels(diagram)).toEqual(['a', 'one', 'two|three']);
  });

  test('the name of a class may hold spaces', () => {
    const diagram = graph('classDiagram', 'class Order Line {', 'count', '}', 'Sales Order o-- Order Line');
    expect(labels(diagram)).toEqual(['Order Line', 'Sales Order']);
    expect(pairs(diagram)).toEqual(['SalesOrder>OrderLine']);
  });

  test('"class Name style" styles a class that is known', () => {
    const { nodes } = graph('classDiagram', 'A --> B', 'class A hot', 'class A,B Big');
    expect(nodes.map(({ classes }) => classes)).toEqual([['hot', 'Big'], ['Big']]);
  });

  test('stray words warn', () => {
    expect(problems('classDiagram', 'clas Order')).toEqual(['warning syntax']);
  });
});

describe('entity relationship', () => {
  test('subgraphs nest, have a direction, and take part in relationships', () => {
    const diagram = graph(
      'erDiagram',
      ...['subgraph shop [The shop]', 'direction LR', 'A', 'subgraph inner', 'B', 'end', 'end', 'shop ||--o{ C : x'],
    );
    expect(places(diagram)).toEqual(['shop/A', 'inner/B', 'C']);
    expect(diagram.groups).toMatchObject([{ label: [{ text: 'The shop' }], direction: 'LR' }, { parent: 'shop' }]);
    expect(pairs(diagram)).toEqual(['shop>C']);
    expect(problems('erDiagram', 'subgraph shop', 'A')).toEqual(['error syntax']);
  });

  test('an attribute may lack a type, and its keys and comment may follow on later lines', () => {
    const rows = graph('erDiagram', 'A {', 'name', 'int id', 'PK', '"serial"', '}').nodes[0]?.compartments?.[0]?.rows;
    expect(rows?.map((row) => row.map(({ label }) => labelText(label)).join())).toEqual([
      ',name,,',
      'int,id,PK,serial',
    ]);
  });

  test('names parted by a space are two entities, with a warning', () => {
    expect(labels(graph('erDiagram', 'A B'))).toEqual(['A', 'B']);
    expect(problems('erDiagram', 'A B')).toEqual(['warning syntax']);
  });
});

describe('other families', () => {
  test('a task that comes after itself follows the one above', () => {
    expect(problems('gantt', 'A : 2030-01-01, 1d', 'B : b, after b, 1d')).toEqual(['warning cycle']);
  });

  test('a task may start in "Week 3"', () => {
    expect(parse('gantt\nA : a, Week 3, 1d')).toMatchObject({ sections: [{ tasks: [{ start: 14 * 86_400_000 }] }] });
  });

  test('the id of a commit may run over lines, but not into the next command', () => {
    expect(problems('gitGraph', 'commit id: "one', 'two"')).toEqual([]);
    expect(problems('gitGraph', 'commit id: "one', 'commit id: "two"')).toEqual(['error syntax']);
  });

  test('the title of a service loses its single quotes', () => {
    expect(JSON.stringify(parse("architecture-beta\nservice a(server)['Till']"))).toContain('"text":"Till"');
  });

  test('semicolons part the statements of a quadrant chart, but not its names', () => {
    expect(
      parse('quadrantChart\nquadrant-1 Do; x-axis Low; quadrant-2 Plan\na; b: [0.1, 0.2] radius: 3; c: [1, 1]'),
    ).toMatchObject({
      quadrants: [{ label: [{ text: 'Do' }] }, { label: [{ text: 'Plan' }] }, {}, {}],
      points: [{ label: [{ text: 'a; b' }] }, { label: [{ text: 'c' }] }],
    });
  });

  test('a sideways C4 relationship warns once', () => {
    const elements = ['C4Context', 'System(a, "A")', 'System(b, "B")'];
    expect(problems(...elements, 'Rel_L(a, b, "x")', 'Rel_L(b, a, "y")')).toEqual(['warning no-effect']);
  });

  test.each([
    ['graph LR\na', []],
    ['mindmap\na', ['warning no-effect']],
    ['pie\n"a": 1', ['warning no-effect']],
  ])('primaryColor warns only where it paints nothing: %j', (source, expected) => {
    expect(problems('%%{init: {themeVariables: {primaryColor: "#fc0"}}}%%', source)).toEqual(expected);
  });
});
