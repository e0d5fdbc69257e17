import { describe, expect, it } from 'vitest';
import { centerOf, contains, distance, grow, overlaps, toward } from '../../src/layout/geometry.js';
import type { Head } from '../../src/model/base.js';
import { plainLabel } from '../../src/model/label.js';
import { boundsOf } from '../../src/scene/bounds.js';
import type { PathItem } from '../../src/scene/items.js';
import type { Scene } from '../../src/scene/scene.js';
import { boxOf, edgeOf, hookOf, hooks, routeOf, textFaults, texts, wordsOf } from '../support/scene.js';
import { drawn, edge, graph, node } from './models.js';

const nodes = (...ids: string[]) => ids.map((id) => node(id));
const box = (scene: Scene, id: string) => boxOf(hookOf(scene, id));
const textBox = (scene: Scene, words: string) => texts(scene.items).find((item) => wordsOf(item) === words)!.box;

function passesThrough(scene: Scene, from: string, to: string, id: string) {
  const points = routeOf(edgeOf(scene, from, to));
  return points.slice(1).some((b, index) => {
    const a = points[index]!;
    return Array.from({ length: Math.ceil(distance(a, b)) }, (_, step) => toward(a, b, step)).some((point) =>
      contains(box(scene, id), point),
    );
  });
}

describe('heads', () => {
  const LOOKS: [Head, string[]][] = [
    ['triangle', ['hollow']],
    ['diamond', ['solid']],
    ['hollow-diamond', ['hollow']],
    ['open-arrow', ['stroke']],
    ['ring-plus', ['hollow', 'stroke', 'stroke']],
    ['one', ['stroke', 'stroke']],
    ['zero-or-one', ['hollow', 'stroke']],
    ['one-or-more', ['stroke', 'stroke']],
    ['zero-or-more', ['hollow', 'stroke']],
  ];

  it.each(LOOKS)('draws %s at its own end only, whichever way the edge is laid out', (head, looks) => {
    for (const backward of [false, true]) {
      for (const [end, id] of [
        ['fromHead', 'a'],
        ['toHead', 'b'],
      ] as const) {
        const scene = drawn({
          nodes: nodes('a', 'b'),
          edges: [edge('a', 'b', { toHead: 'none', [end]: head, backward })],
        });
        const parts = edgeOf(scene, 'a', 'b').items.slice(1) as PathItem[];
        expect(parts.map(({ fill, stroke }) => (fill ? (stroke ? 'hollow' : 'solid') : 'stroke'))).toEqual(looks);
        for (const part of parts) expect(contains(grow(box(scene, id), 16), centerOf(boundsOf([part])))).toBe(true);
      }
    }
  });

  it.each(['TB', 'LR', 'BT', 'RL'] as const)(
    'sets end labels by their own nodes, clear of each other, in %s',
    (direction) => {
      const edges = ['b', 'c', 'd'].map((to) =>
        edge('a', to, { fromLabel: plainLabel(`0..${to}`), toLabel: plainLabel(`1..${to}`) }),
      );
      const scene = drawn({ direction, nodes: nodes('a', 'b', 'c', 'd'), edges });
      expect(textFaults(scene)).toEqual([]);
      for (const { to } of edges) {
        expect(overlaps(grow(box(scene, 'a'), 8), textBox(scene, `0..${to}`))).toBe(true);
        expect(overlaps(grow(box(scene, to), 8), textBox(scene, `1..${to}`))).toBe(true);
      }
    },
  );
});

describe('nodes', () => {
  it('stacks stereotype, label, detail and body inside any shape', () => {
    for (const shape of ['rectangle', 'diamond', 'circle', 'cylinder', 'star', 'pentagon', 'house'] as const) {
      const more = {
        shape,
        stereotypes: ['kind'],
        detail: plainLabel('detail'),
        body: plainLabel('a longer body text'),
      };
      const scene = drawn({ nodes: [node('name', more)] });
      const order = texts(scene.items).sort((a, b) => a.box.y - b.box.y);
      expect(order.map(wordsOf)).toEqual(['«kind»', 'name', 'detail', 'a longer body text']);
      expect(textFaults(scene)).toEqual([]);
    }
  });

  it('lines up the columns of a table', () => {
    const rows = [
      ['a', 'one'],
      ['much longer', 'two'],
    ].map((row) => row.map((text) => ({ label: plainLabel(text) })));
    const scene = drawn({ nodes: [node('t', { compartments: [{ rows }] })] });
    expect(textBox(scene, 'one').x).toBe(textBox(scene, 'two').x);
    expect(textFaults(scene)).toEqual([]);
  });

  it('turns each nested list of a record across the one that holds it', () => {
    const [left, top, bottom] = ['left', 'top', 'bottom'].map((text) => ({ label: plainLabel(text) }));
    const scene = drawn({
      nodes: [node('r', { record: { flow: 'row', fields: [left!, { fields: [top!, bottom!] }] } })],
    });
    const [a, b, c] = ['left', 'top', 'bottom'].map((words) => centerOf(textBox(scene, words)));
    expect([a!.x < b!.x, b!.y < a!.y, a!.y < c!.y]).toEqual([true, true, true]);
    expect(b!.x).toBeCloseTo(c!.x);
  });

  it('tints a node with a hue that has its own shade in the dark', () => {
    const scene = drawn({ nodes: [node('a', { hue: 'green' })] });
    expect(hookOf(scene, 'a').items[0]).toMatchObject({ fill: scene.theme.namedHue('green').soft });
  });

  it('holds an embedded diagram, whose hooks stay flat siblings', () => {
    const embedded = graph({ nodes: nodes('x', 'y'), edges: [edge('x', 'y')] });
    const scene = drawn({ nodes: [node('host', { embedded })] });
    expect(hooks(scene, 'node').every((hook) => scene.items.includes(hook))).toBe(true);
    for (const id of ['x', 'y']) expect(contains(grow(box(scene, 'host'), -16), centerOf(box(scene, id)))).toBe(true);
  });

  it('sets the legend under the picture', () => {
    const scene = drawn({ nodes: nodes('a'), legend: [{ label: plainLabel('Key'), hue: 0 }] });
    expect(textBox(scene, 'Key').y).toBeGreaterThan(box(scene, 'a').y + box(scene, 'a').height);
  });
});

describe('explicit positions', () => {
  const at = (id: string, x: number, y: number) => node(id, { position: { x, y } });

  it('keeps them, routes round what is in the way, and places the other nodes clear', () => {
    const edges = [edge('a', 'c'), edge('b', 'd'), edge('b', 'e')];
    const scene = drawn({ nodes: [at('a', 0, 0), at('b', 150, 0), at('c', 300, 0), ...nodes('d', 'e', 'f')], edges });
    const boxes = [...'abcdef'].map((id) => box(scene, id));
    expect([boxes[2]!.x - boxes[0]!.x, boxes[2]!.y - boxes[0]!.y]).toEqual([300, 0]);
    expect(passesThrough(scene, 'a', 'c', 'b')).toBe(false);
    expect(boxes[3]!.y).toBeGreaterThan(boxes[1]!.y);
    expect(boxes.some((a) => boxes.some((b) => a !== b && overlaps(a, b)))).toBe(false);
  });

  it('spreads them when the text makes nodes meet', () => {
    const scene = drawn({ nodes: [at('a rather long name', 0, 0), at('b', 90, 0)] });
    expect(overlaps(box(scene, 'a rather long name'), box(scene, 'b'))).toBe(false);
  });
});

describe('curves', () => {
  const parts = {
    nodes: nodes('a', 'b', 'c', 'd'),
    edges: [edge('a', 'b'), edge('a', 'd'), edge('b', 'c'), edge('a', 'c')],
  };

  it('draws a straight edge as one slanted stretch', () => {
    const route = routeOf(edgeOf(drawn({ ...parts, curve: 'straight' }), 'a', 'd'));
    expect(route).toHaveLength(2);
    expect(Math.abs(route[0]!.x - route[1]!.x)).toBeGreaterThan(5);
  });

  it.each(['straight', 'curved'] as const)('keeps a %s edge out of other nodes', (curve) => {
    const scene = drawn({ ...parts, curve });
    for (const id of ['b', 'd']) expect(passesThrough(scene, 'a', 'c', id)).toBe(false);
  });
});
