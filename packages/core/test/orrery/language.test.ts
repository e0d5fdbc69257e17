import { describe, expect, test } from 'vitest';
import { plainLabel } from '../../src/model/label.js';
import { components, edges, exchange, graph, labels, node, parents, problems, sequence } from './read.js';

describe('components', () => {
  test('the eight shapes', () => {
    const types = ['Rectangle', 'Oval', 'Component', 'Actor', 'Entity', 'Control', 'Interface', 'Boundary'];
    const body = types.map((type, index) => `n${index}: ${type};`).join('');
    const signs = ['actor', 'entity', 'control', 'interface', 'boundary'];
    expect(graph(components(body)).nodes.map(({ shape }) => shape)).toEqual([
      undefined,
      'ellipse',
      'component',
      ...signs,
    ]);
    const { participants } = sequence(`diagram sequence; ${body}`);
    expect(participants.map(({ shape, figure }) => figure ?? shape)).toEqual([
      undefined,
      'ellipse',
      'component',
      ...signs,
    ]);
  });

  test('the four relations point as they are written', () => {
    expect(graph(components('a: Oval; b: Oval; a->b; a<-b; a<->b; a-b: "x";')).edges).toMatchObject([
      { from: 'a', to: 'b', fromHead: 'none', toHead: 'arrow' },
      { from: 'b', to: 'a', fromHead: 'none', toHead: 'arrow', backward: true },
      { fromHead: 'arrow', toHead: 'arrow' },
      { fromHead: 'none', toHead: 'none', label: plainLabel('x') },
    ]);
  });

  test('a name means the nearest component, or the only one, wherever it is declared', () => {
    const source = components(`
      log -> far; db: Oval;
      one: Rectangle { db: Oval; deep: Oval { far: Oval; far -> db; far -> two::db; }; };
      two: Component { db: Oval; db -> log; };
      log: Oval; db -> one::deep::far;`);
    expect(edges(source)).toEqual([
      'log>one::deep::far',
      'one::deep::far>one::db',
      'one::deep::far>two::db',
      'two::db>log',
      'db>one::deep::far',
    ]);
    expect(parents(source)).toMatchObject({ 'one::deep::far': 'one::deep', 'one::deep': 'one', one: undefined });
    expect(graph(source).groups.at(-1)).toMatchObject({ id: 'two', component: true });
  });

  test('keywords and the names of built-in properties are plain names', () => {
    const source = components('note: Oval; type as "T": Oval; constructor: Oval; note -> type; type - constructor;');
    expect(edges(source)).toEqual(['note>type', 'type>constructor']);
  });

  test('an embedded diagram has its own names and ground, and the outer types', () => {
    const source = components(`type Red = Oval [fill_color="red"]; a: Oval;
      host: Rectangle embed diagram sequence [background_color="white"] { a: Red; a -> a; };`);
    expect(node(source, 'host').embedded).toMatchObject({
      kind: 'sequence',
      appearance: { colors: { background: '#ffffff' } },
      participants: [{ id: 'host::a', style: { fill: '#ff0000' } }],
      steps: [{ from: 'host::a', to: 'host::a' }],
    });
  });

  test('the layout engine chooses the direction', () => {
    expect(graph(components('a: Oval;')).direction).toBe('LR');
    expect(graph('diagram component [layout_engine="sugiyama"]; a: Oval;').direction).toBe('TB');
  });
});

describe('types', () => {
  const styleOf = (body) => node(components(body), 'a').style;
  const TYPES = `type Thick = Stroke [color="blue", width=3]; type Big = Text [font_size=20, font_weight="bold"];
    type Base = Rectangle [fill_color="white", rounded=4, stroke=Thick, text=Big [color="navy"]];`;

  test('later attributes override earlier ones, inside groups too', () => {
    expect(
      styleOf(`${TYPES} type Hot = Base [stroke=[color="red"]]; a: Hot [rounded=0, text=[font_size=9],];`),
    ).toEqual({
      fill: '#ffffff',
      radius: 0,
      stroke: '#ff0000',
      strokeWidth: 3,
      color: '#000080',
      fontSize: 9,
      bold: true,
    });
  });

  test('a named group replaces the inherited one, and the base type is untouched', () => {
    const body = `${TYPES} type Dots = Stroke [style="5, 3"]; b: Base [stroke=Dots]; a: Base;`;
    expect(node(components(body), 'b').style).toMatchObject({ dash: [5, 3] });
    expect(node(components(body), 'b').style).not.toHaveProperty('strokeWidth');
    expect(styleOf(body)).not.toHaveProperty('dash');
  });

  test('a relation takes a routing, and the attributes of its stroke', () => {
    const source = components('a: Oval; a -> @Arrow[color="red", style="curved"] a; a -> [width=2, style="dashed"] a;');
    expect(graph(source).edges).toMatchObject([
      { curve: 'curved', style: { stroke: '#ff0000' } },
      { style: { strokeWidth: 2, dash: [6, 4] } },
    ]);
  });

  test("a text's colour goes with its background", () => {
    const found = node(components('a: Oval [text=[color="white", background_color="blue", padding=6]];'), 'a');
    expect(found.backing).toEqual({ fill: '#0000ff', color: '#ffffff', padding: 6 });
    expect(found.style).toBeUndefined();
  });

  test.each([
    ['2.5', 2.5],
    ['10', 10],
    ['.5', 0.5],
    ['5.', 5],
    ['1.5e2', 150],
    ['25E-1', 2.5],
    ['1.e+1', 10],
  ])('the float %s', (written, radius) => {
    expect(styleOf(`a: Rectangle [rounded=${written}];`)).toEqual({ radius });
  });
});

test.each([
  [String.raw`\"a\" \\ \/`, '"a" \\ /'],
  [String.raw`a\nb\r\nc`, 'a\nb\nc'],
  [String.raw`a\tb\0\b`, 'a b'],
  [String.raw`\u{2192} \u{1F602} \u{41}`, '→ 😂 A'],
  ['one \\\n     line', 'one line'],
  ['<b>**x**</b> // y; }', '<b>**x**</b> // y; }'],
])('the string %j', (written, shown) => {
  expect(labels(components(`a as "${written}": Oval; // "comment`))).toEqual([shown]);
});

describe('sequences', () => {
  const stepsOf = (body) => sequence(exchange(body)).steps;

  test('an activation block is the same as its two statements', () => {
    const steps = stepsOf('activate [fill_color="red"] b { b -> a; };');
    expect(steps).toEqual(stepsOf('activate @Activate[fill_color="red"] b; b -> a; deactivate b;'));
    expect(steps).toMatchObject([
      { kind: 'activate', style: { fill: '#ff0000' } },
      { from: 'b' },
      { kind: 'deactivate' },
    ]);
  });

  test.each(['opt', 'loop', 'break', 'critical', 'alt', 'par'])('%s is short for a fragment', (keyword) => {
    const steps = stepsOf(`${keyword} "x" { a -> b; };`);
    expect(steps).toEqual(stepsOf(`fragment "${keyword}" { section "x" { a -> b; }; };`));
    expect(steps).toMatchObject([{ sections: [{ operator: keyword, label: plainLabel('x'), steps: [{ to: 'b' }] }] }]);
  });

  test('later sections may be untitled, and tinted', () => {
    expect(stepsOf('alt {} else [background_color="pink"] "y" {} else {}; par "x" {} par {};')).toMatchObject([
      { sections: [{ operator: 'alt' }, { operator: 'else', fill: '#ffc0cb' }, { operator: 'else', label: [] }] },
      { sections: [{ operator: 'par' }, { operator: '' }] },
    ]);
  });

  test('a note without participants is across or beside all of them', () => {
    expect(stepsOf('note: "x"; note [on=[], align="left"]: "y"; note [on=[b], align="right"]: "z";')).toMatchObject([
      { placement: 'over', participants: ['a', 'c'] },
      { placement: 'left', participants: ['a', 'c'] },
      { placement: 'right', participants: ['b'] },
    ]);
  });

  test('a participant declared in a fragment has a flat name', () => {
    const source = exchange('opt { d: Oval; a -> d; }; d -> a;');
    expect(sequence(source).participants.at(-1)?.id).toBe('d');
    expect(problems(source)).toEqual([]);
  });

  test('a participant that holds others is their box, and has a lifeline only when it takes part', () => {
    const nest = 'diagram sequence; p: Rectangle { q: Oval; r: Oval; q -> r; };';
    expect(sequence(nest)).toMatchObject({
      groups: [{ id: 'p' }],
      participants: [{ id: 'p::q', parent: 'p' }, { id: 'p::r' }],
      steps: [{ from: 'p::q', to: 'p::r' }],
    });
    expect(sequence(`${nest} p -> p::q;`).participants.map(({ id }) => id)).toEqual(['p', 'p::q', 'p::r']);
  });
});
