import { describe, expect, test } from 'vitest';
import type { GraphDiagram } from '../../src/model/graph.js';
import { labelText } from '../../src/model/label.js';
import type { SequenceDiagram, SequenceStep } from '../../src/model/sequence.js';
import type { TreeDiagram } from '../../src/model/tree.js';
import { boundsOf } from '../../src/scene/bounds.js';
import { hookOf, texts, wordsOf } from '../support/scene.js';
import { model, problems, scene } from './support.js';

const graph = (source: string) => model<GraphDiagram>(source);
const links = ({ edges }: GraphDiagram) => edges.map(({ from, to }) => `${from}>${to}`);
const parents = ({ nodes }: GraphDiagram) => Object.fromEntries(nodes.map(({ id, parent }) => [id, parent]));
const rowsOf = ({ nodes }: GraphDiagram, id: string) =>
  nodes
    .find((node) => node.id === id)!
    .compartments!.map(({ rows }) =>
      rows.map((cells) =>
        cells
          .map(({ label }) => labelText(label))
          .filter(Boolean)
          .join(' '),
      ),
    );

describe('sequence', () => {
  const sequence = (body: string) => model<SequenceDiagram>(`sequence\n${body}`);
  const tell = (steps: readonly SequenceStep[]): string =>
    steps
      .map((step) => {
        if (step.kind === 'message') return `${step.from}${step.line === 'dashed' ? '..' : '>'}${step.to}`;
        if (step.kind === 'fragment')
          return step.sections.map((part) => `${part.operator}(${tell(part.steps)})`).join('');
        return 'participant' in step ? `${step.kind === 'activate' ? '+' : '-'}${step.participant}` : step.kind;
      })
      .join(' ');

  test.each([
    ['A -> B\nB -> C', 'A>B +B B>C +C C..B -C B..A -B'],
    ['A -> B\nB -ok-> A', 'A>B +B B..A -B'],
    ['A ~> B', 'A>B'],
    ['A -> A', 'A>A +A -A'],
    ['no-activations\nA -> B\nA -> C', 'A>B B..A A>C C..A'],
    ['no-activations\nA -> B\n== Next ==\nB ~> C', 'A>B B..A divider B>C'],
    ['A -> B\nif x\n  B -yes-> A\nelse if y\n  B ~> C\nelse\n  B -no-> A', 'A>B +B if(B..A)else if(B>C)else(B..A) -B'],
    ['no-activations\nA\n  -> B\n  -> C', 'A>B B..A A>C C..A'],
  ])('returns and bars follow the calls: %j', (body, steps) => expect(tell(sequence(body).steps)).toBe(steps));

  test('shapes come from the last word of a name, unless declared', () => {
    const names = 'User\nUserService\nUserDB\nKafka\nAPI Gateway\nWebApp\nRouter\nFeedback\nVault is a database';
    expect(sequence(names).participants.map(({ figure, shape }) => figure ?? shape)).toEqual([
      'actor',
      'rounded',
      'cylinder',
      'horizontal-cylinder',
      'hexagon',
      'browser',
      'rounded',
      undefined,
      'cylinder',
    ]);
  });

  test('order is by position, then group, then first message', () => {
    const { participants } = sequence('[G]\n  D\n  B\nA -> B\nC -> D\nE -> A\nA aka "First" position -1\nE position 0');
    expect(participants.map(({ label }) => labelText(label))).toEqual(['E', 'B', 'D', 'C', 'First']);
  });

  test('a participant takes the tag on which its messages agree', () => {
    const { participants } = sequence('tag C c X(red), Y(blue)\nA -> B | c: X\nA -> D | c: X\nA -> D | c: Y');
    expect(participants.map(({ hue }) => hue)).toEqual([undefined, 'red', undefined]);
  });

  test('a divider lies between its messages, across all the lifelines', () => {
    const picture = scene('sequence\nA ~one~> B\n== Later ==\nB ~two~> C');
    const at = (words: string) => texts(picture.items).find((text) => wordsOf(text) === words)!.box;
    const divider = picture.items.find((item) => texts([item]).map(wordsOf).includes('Later'))!;
    expect(at('one').y).toBeLessThan(at('Later').y);
    expect(at('Later').y).toBeLessThan(at('two').y);
    expect(boundsOf([divider]).width).toBeCloseTo(boundsOf([hookOf(picture, 'A'), hookOf(picture, 'C')]).width);
  });

  test('habits of other languages are errors with positions', () => {
    expect(problems('sequence\nA <- B\nelse\nend\nA ->> B')).toEqual([
      'error syntax 2:1',
      'error syntax 3:1',
      'error syntax 4:1',
      'error syntax 5:3',
    ]);
  });
});

describe('graphs', () => {
  test('a flowchart has six shapes, branches by indentation, and colours its answers', () => {
    const chart = graph('flowchart\n(S) -> /I/ -> <a > b?>\n  -yes-> [[P]] -> [D~]\n  -no-> [x -> y(red)]\n[D]->(E)');
    expect(chart.nodes.map(({ shape }) => shape)).toEqual([
      'stadium',
      'lean-right',
      'diamond',
      'subroutine',
      'document',
      'rectangle',
      'stadium',
    ]);
    expect(links(chart)).toEqual(['S>I', 'I>a > b?', 'a > b?>P', 'P>D', 'a > b?>x -> y', 'D>E']);
    expect(chart.edges.flatMap(({ hue }) => hue ?? [])).toEqual(['green', 'red']);
  });

  test('a bracket in a flowchart is a group only over steps of its own', () => {
    expect(parents(graph('flowchart\n[G]\n  [A] -> [B]\n[C]\n  -> [A]'))).toEqual({ A: 'G', B: 'G', C: undefined });
  });

  test('[*] is a start or an end, and a state stays in the group that first held it', () => {
    const machine = graph('state\n[G]\n  [*] -> A -> B\n[H]\n  A -> C -> [*]');
    expect(parents(machine)).toEqual({ 'G:start': 'G', A: 'G', B: 'G', C: 'H', 'H:end': 'H' });
  });

  test('groups are ends of arrows, and may share a name with a node', () => {
    expect(links(graph('boxes-and-lines\n[Web] -> [API]\nX -> Web\n[Web]\n  A\n[API]\n  API'))).toEqual([
      'Web>[API]',
      'X>Web',
    ]);
  });

  test('hide leaves out nodes with their edges, or one key of the metadata', () => {
    expect(links(graph('boxes-and-lines\ntag P p Lo(gray)\nhide p:Lo\nA -> B\nA -> C\nC | p: Lo'))).toEqual(['A>B']);
    expect(labelText(graph('sitemap\nhide owner\nA\n  owner: X\n  state: Live').nodes[0]!.detail)).toBe('state: Live');
  });

  test('classes: headers, members and relationships', () => {
    const classes = graph(
      'class\nA extends B implements C, D [abstract] (teal)\n  + f(): x -> y\n  - g: () => z\n  ..> E : uses\nA o-- F',
    );
    expect(classes.nodes[0]).toMatchObject({ id: 'A', hue: 'teal', stereotypes: ['abstract'] });
    expect(rowsOf(classes, 'A')).toEqual([['- g: () => z'], ['+ f(): x -> y']]);
    expect(classes.edges.map(({ to, line, fromHead, toHead }) => `${to} ${line} ${fromHead} ${toHead}`)).toEqual([
      'B solid none triangle',
      'C dashed none triangle',
      'D dashed none triangle',
      'E dashed none open-arrow',
      'F solid hollow-diamond none',
    ]);
  });

  test('tables: columns and cardinalities in both notations', () => {
    const body = 'a\n  id int [pk, fk]\n  note nullable\n  ?-is part-of-* b\na 1--1 c : has';
    const tables = graph(`er\n${body}`);
    expect(rowsOf(tables, 'a')).toEqual([['id int PK, FK', 'note nullable']]);
    expect(tables.edges.map(({ fromHead, label, toHead }) => `${fromHead} ${labelText(label)} ${toHead}`)).toEqual([
      'zero-or-one is part-of many',
      'one has one',
    ]);
    expect(labelText(graph(`er\nnotation labels\n${body}`).edges[0]!.fromLabel)).toBe('0..1');
    expect(problems('er\na 1--n b')).toEqual(['error syntax 2:1']);
  });

  test('C4 draws what has parts as a boundary, and a deployment beside it', () => {
    const c4 = graph(
      'c4\nAnn is a person\n  -Uses [HTTPS]-> Shop\nsystem Shop\n  containers\n    container Stock | tech: MySQL\ndeployment\n  Host\n    container Stock',
    );
    expect(parents(c4)).toEqual({ Ann: undefined, Stock: 'Shop', 'Deployment.Host.Stock': 'Deployment.Host' });
    expect(c4.nodes.map(({ shape }) => shape)).toEqual(['person', 'cylinder', 'cylinder']);
    expect(c4.edges).toMatchObject([{ to: 'Shop', label: [{ text: 'Uses' }], detail: [{ text: '[HTTPS]' }] }]);
    expect(problems('c4\nperson Ann\n  -> Shp')).toEqual(['warning unknown-id 3:6']);
  });
});

describe('infra', () => {
  const infra = (body: string) => `infra\nEdge\n  rps 10000\n  -> A\nA\n${body}`;
  const row = (body: string, id: string, caption = 'Traffic') =>
    rowsOf(graph(infra(body)), id)[0]!.find((text) => text.startsWith(caption));

  test.each([
    ['  cache-hit 80%\n  firewall-block: 5%\n  -> B', '1,900'],
    ['  ratelimit-rps 700\n  -> B', '700'],
    ['  -> C | split: 60%\n  -> B\n  -> D', '2,000'],
    ['  -> B | fanout: 3', '30,000'],
    ['  -> B\n  -> C\nC\n  cache-hit 50%\n  -> B', '7,500'],
    ['  drain-rate 100\n  -> B', '100'],
    ['  -> [G]\n[G]\n  F\n    cache-hit 10%\n    -> B\n  B', '9,000'],
  ])('traffic passes through %j', (body, rps) => expect(row(body, 'B')).toBe(`Traffic ${rps} rps`));

  test('instances scale with the load, and past their most the component is overloaded', () => {
    expect(row('  instances 1-8\n  max-rps 1500', 'A', 'Instances')).toBe('Instances 7 of 1–8');
    const small = '  instances 1-2\n  max-rps 1500\n  cb-error-threshold 50%';
    expect(row(small, 'A', 'Breaker')).toBe('Breaker Open');
    expect(problems(infra(small))).toEqual(['warning overload 4:6']);
  });

  test.each([
    ['  -> B\nB\n  -> A', 'error cycle 4:6'],
    ['  cache-hit 120%', 'error bad-value 6:13'],
    ['  -> B | split: 10%\n  -> C | split: 20%', 'warning bad-value 7:3'],
    ['  max-rsp 10', 'warning unknown-property 6:3'],
    ['Lost', 'warning unreachable 6:1'],
  ])('%j gives %s', (body, problem) => expect(problems(infra(body))).toEqual([problem]));
});

describe('trees', () => {
  test('in an org chart, fields are not people, and teams are not counted', () => {
    const [head] = model<TreeDiagram>(
      'org\nshow-sub-node-count\nAnn\n  role: Chair\n  [Team(red)]\n    Bo | desk: 4\n    Bo',
    ).roots;
    expect(labelText(head!.description, '/')).toBe('Chair/Reports: 2');
    expect(head!.children).toMatchObject([{ id: 'Team', hue: 'red', children: [{ id: 'Bo' }, { id: 'Bo (2)' }] }]);
  });

  test('the title is the middle of a mind map, whose topics may be indented after a tag', () => {
    const map = model<TreeDiagram>('mindmap Plan\n\ntag P p\n  Hi(red)\n\n  Risk: cost\n  Time | p: Hi');
    expect(map.title).toBeUndefined();
    expect(map.roots).toMatchObject([{ id: 'Plan', children: [{ id: 'Risk: cost' }, { id: 'Time', hue: 'red' }] }]);
    expect(model<TreeDiagram>('mindmap\nA\nB').roots).toHaveLength(2);
  });
});
