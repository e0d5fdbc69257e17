import { describe, expect, it } from 'vitest';
import { centerOf } from '../../src/layout/geometry.js';
import { labelText } from '../../src/model/label.js';
import { boxOf, hookOf, sceneOf } from '../support/scene.js';
import { nodeIn, problems, read, rowsOf } from './models.js';

const HEADER = 'stateDiagram-v2';

describe('state diagrams', () => {
  it('gives the diagram and each composite a start and an end of their own', () => {
    const { nodes, edges } = read(HEADER, '[*] --> A', 'state A {', '[*]-->b', 'b-->[*]', '}', 'A --> [*]');
    expect(nodes.map(({ shape, parent }) => `${shape} ${parent}`)).toEqual([
      'start undefined',
      'start A',
      'rounded A',
      'stop A',
      'stop undefined',
    ]);
    expect(edges[0]).toMatchObject({ to: 'A', fromHead: 'none', toHead: 'arrow' });
  });

  it('shows the first description as the label and later ones under it', () => {
    const state = nodeIn(read(HEADER, 'state "Warm up" as w', 'w : entry / light: on', 'w : exit / off'), 'w');
    expect(labelText(state.label)).toBe('Warm up');
    expect(rowsOf(state)).toEqual([['entry / light: on', 'exit / off']]);
  });

  it('reads choices, forks and joins, declared before or after their use', () => {
    const diagram = read(HEADER, 'state c <<choice>>', 'c --> f', 'state f <<fork>>', 'state j [[join]]');
    expect(diagram.nodes.map(({ shape }) => shape)).toEqual(['choice', 'bar', 'bar']);
  });

  it('takes keywords and hyphens in names', () => {
    const { edges } = read(HEADER, 'state --> note', 'class --> log-in-->direction');
    expect(edges.map(({ from, to }) => `${from} ${to}`)).toEqual(['state note', 'class log-in', 'log-in direction']);
  });

  it('sets concurrent regions side by side with a dashed line between them', () => {
    const scene = sceneOf([HEADER, 'state On {', 'a --> b', '--', 'c --> d', '}'].join('\n'));
    const [a, b, c] = ['a', 'b', 'c'].map((id) => boxOf(hookOf(scene, id)));
    const dividers = hookOf(scene, 'On').items.flatMap((item) => (item.kind === 'path' && item.dash ? item.path : []));
    expect(b!.y).toBeGreaterThan(a!.y);
    expect(dividers).toHaveLength(2);
    for (const step of dividers) {
      expect(step.kind !== 'close' && step.to.x > a!.x + a!.width && step.to.x < c!.x).toBe(true);
    }
  });

  it('never puts a composite inside itself', () => {
    const { groups } = read(HEADER, 'state A {', 'state B {', 'x --> A', '}', '}');
    expect(groups.map(({ id, parent }) => [id, parent])).toEqual([
      ['A', undefined],
      ['B', 'A'],
    ]);
  });

  it('sets notes on the side that was asked for, and keeps the chain straight', () => {
    const scene = sceneOf([HEADER, 'a --> b', 'note left of a : one', 'note right of b', 'two', 'end note'].join('\n'));
    const [a, b, left, right] = ['a', 'b', 'note:1', 'note:2'].map((id) => centerOf(boxOf(hookOf(scene, id))));
    expect(a!.x).toBe(b!.x);
    expect([left!.x < a!.x, left!.y]).toEqual([true, a!.y]);
    expect([right!.x > b!.x, right!.y]).toEqual([true, b!.y]);
  });

  it('styles states through both forms of class', () => {
    const diagram = read(HEADER, 'classDef hot fill:#f00', 'a:::hot --> b : go', 'c', 'class b, c hot');
    expect(diagram.nodes.map(({ style }) => style?.fill)).toEqual(['#ff0000', '#ff0000', '#ff0000']);
  });

  it.each([
    [['state A {', 'b'], /^error 2:9 This composite state is never closed/],
    [['a -> b'], /^error 2:3 Expected the arrow "-->"/],
    [['a -->'], /^error 2:6 Expected the name of a state/],
    [['a', 'note left of a', 'text'], /^error 3:1 This note is never closed/],
    [['a', '--'], /^error 3:1 "--" parts the regions/],
    [['}'], /^error 2:1 This "}" has no composite/],
    [['state a <<chioce>>'], /^warning 2:9 .*Did you mean "choice"/],
  ])('reports %j', (lines, expected) => {
    expect(problems(HEADER, ...lines)).toEqual([expect.stringMatching(expected)]);
  });
});
