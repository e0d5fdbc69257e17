import { describe, expect, it } from 'vitest';
import { labelText } from '../../src/model/label.js';
import { boxOf, hookOf, sceneOf } from '../support/scene.js';
import { problems, read } from './models.js';

const PAIR = ['C4Context', 'System(a, "A")', 'System(b, "B")'];

describe('C4 diagrams', () => {
  it('gives each element its shape, kind, technology and description', () => {
    const { nodes } = read(
      'C4Container',
      'Person(p, Ann, "Says "hi" twice")',
      'ContainerDb_Ext(d, "Store", "SQL, mostly", "Keeps rows")',
      'ComponentQueue(q, "Jobs", $descr="Waits", $link="/jobs")',
    );
    expect(
      nodes.map(({ shape, label, detail, body }) => [shape, ...[label, detail, body].map((text) => labelText(text))]),
    ).toEqual([
      ['person', 'Ann', '[Person]', 'Says "hi" twice'],
      ['cylinder', 'Store', '[Container: SQL, mostly]', 'Keeps rows'],
      ['horizontal-cylinder', 'Jobs', '[Component]', 'Waits'],
    ]);
    expect([nodes[1]!.hue, nodes[2]!.link]).toEqual(['gray', { href: '/jobs' }]);
  });

  it('nests boundaries and deployment nodes', () => {
    const { nodes, groups } = read(
      'C4Deployment',
      'Boundary(b, "B") {',
      'Node(n, "N", "Linux")',
      '{',
      'System(s, "S")',
      '}',
      '}',
    );
    expect(groups).toMatchObject([
      { id: 'b', variant: 'boundary' },
      { id: 'n', parent: 'b' },
    ]);
    expect(nodes[0]!.parent).toBe('n');
  });

  it.each([
    ['Rel', 'none', 'arrow'],
    ['BiRel', 'arrow', 'arrow'],
    ['Rel_Back', 'arrow', 'none'],
    ['Rel_U', 'none', 'arrow'],
  ])('points %s the right way', (macro, fromHead, toHead) => {
    expect(read(...PAIR, `${macro}(a, b, "x")`).edges).toMatchObject([{ from: 'a', to: 'b', fromHead, toHead }]);
  });

  it('puts the target of Rel_Up above its source', () => {
    const scene = sceneOf([...PAIR, 'Rel_Up(a, b, "x")'].join('\n'));
    expect(boxOf(hookOf(scene, 'b')).y).toBeLessThan(boxOf(hookOf(scene, 'a')).y);
  });

  it('numbers the steps of a dynamic diagram in the order written', () => {
    const { edges } = read('C4Dynamic', ...PAIR.slice(1), 'RelIndex(9, a, b, "Asks")', 'Rel(b, a, "Tells")');
    expect(edges.map(({ label }) => labelText(label))).toEqual(['1: Asks', '2: Tells']);
  });

  it('lays an update over a tag, and keys the tags in a legend', () => {
    const { nodes, edges, legend } = read(
      'C4Context',
      'System(a, "A", $tags="old")',
      'Rel(a, a, "x")',
      'UpdateElementStyle(a, $borderColor="blue")',
      'AddElementTag("old", $bgColor="red", $borderColor="red", $legendText="Retired")',
      'UpdateRelStyle(a, a, "red", "blue")',
    );
    expect(nodes[0]!.style).toEqual({ fill: '#ff0000', stroke: '#0000ff' });
    expect(edges[0]!.style).toEqual({ color: '#ff0000', stroke: '#0000ff' });
    expect(legend!.map(({ label }) => labelText(label))).toEqual(['Retired']);
  });

  it.each([
    [['Persn(c, "C")'], /^error 4:1 .*Did you mean "Person"/],
    [['Rel(a, zzz, "x")'], /^error 4:8 No element or boundary has the alias "zzz"/],
    [['Rel(a)'], /^error 4:1 Rel needs its "to" argument/],
    [['Boundary(c, "C") {'], /^error 4:18 This boundary is never closed/],
    [['UpdateLayoutConfig($c4ShapeInRow="3")'], /^warning 4:1 UpdateLayoutConfig has no effect/],
  ])('reports %j', (lines, expected) => {
    expect(problems(...PAIR, ...lines)).toEqual([expect.stringMatching(expected)]);
  });
});
