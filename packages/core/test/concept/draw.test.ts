import { describe, expect, it } from 'vitest';
import { parse, render } from '../../src/index.js';
import { centerOf, distance, grow, overlaps } from '../../src/layout/geometry.js';
import { labelText } from '../../src/model/label.js';
import { boundsOf } from '../../src/scene/bounds.js';
import { contrast } from '../../src/theme/color.js';
import { boxOf, hookOf, hooks, sceneOf, textFaults, texts, wordsOf } from '../support/scene.js';
import { TYPES, variant, WORDS } from './variants.js';

const COUNTS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 12];
/** Their shapes interlock, so their bounding boxes meet although they do not. */
const INTERLOCKING = ['pyramid', 'inverted', 'funnel', 'chevrons', 'cycle'];
const squeezed = (text: string) => text.replace(/icon:\S+|[\s:：]/g, '');

describe.each(TYPES)('%s', (type) => {
  it.each(Object.entries(WORDS))('holds %s labels without overflow or overlap', (_name, words) => {
    for (const count of COUNTS) {
      const scene = sceneOf(variant(type, count, words));
      expect(textFaults(scene), `${count} items`).toEqual([]);
      const shown = squeezed(texts(scene.items).map(wordsOf).join(''));
      for (const word of words.slice(0, count)) expect(shown).toContain(squeezed(word));

      if (INTERLOCKING.includes(type)) continue;
      const boxes = hooks(scene, 'node').map((node) => grow(type === 'flat' ? boundsOf(node.items) : boxOf(node), -1));
      const met = boxes.filter((box, index) =>
        type !== 'radial' || index > 0 ? boxes.slice(index + 1).some((other) => overlaps(box, other)) : false,
      );
      expect(met, `${count} items`).toEqual([]);
    }
  });

  it('holds its labels in a larger font', () => {
    const source = variant(type, 5, WORDS.described);
    const scene = sceneOf(source, { theme: { fontSize: 22 } });
    expect(scene.height).toBeGreaterThan(sceneOf(source).height);
    expect(textFaults(scene)).toEqual([]);
  });

  it('draws hundreds of entries with finite coordinates', () => {
    expect(render(variant(type, 300, WORDS.short)).svg).not.toMatch(/NaN|Infinity/);
  });
});

const box = (source: string, id: string) => boxOf(hookOf(sceneOf(source), id));
const fillOf = (source: string, id: string) => {
  const [shape] = hookOf(sceneOf(source), id).items;
  return shape?.kind === 'path' ? shape.fill : undefined;
};

describe('geometry', () => {
  it('keeps the first level of a pyramid on top, narrowest or, when inverted, widest', () => {
    for (const inverted of [false, true]) {
      const source = `diagram: pyramid\ninverted: ${inverted}\nlevels: [A, B, C]`;
      const [first, last] = [box(source, 'A'), box(source, 'C')];
      expect(first.y).toBeLessThan(last.y);
      expect(first.width > last.width).toBe(inverted);
    }
  });

  it('moves long labels out of a pyramid and numbers its levels', () => {
    const scene = sceneOf(variant('pyramid', 3, WORDS.long));
    expect(texts(hookOf(scene, WORDS.long[0]!).items).map(wordsOf)).toEqual(['1']);
  });

  it('narrows a funnel by its values', () => {
    const source = 'diagram: funnel\nstages:\n- A\n  value: 1,000\n- B\n  value: 900\n- C\n  value: 100';
    const [a, b, c] = ['A', 'B', 'C'].map((id) => box(source, id).width) as [number, number, number];
    expect(b - c).toBeGreaterThan(5 * (a - b));
    expect(texts(sceneOf(source).items).map(wordsOf)).toContain('1,000');
  });

  it('draws a funnel whose values are all zero', () => {
    expect(render('diagram: funnel\nstages:\n- A\n  value: 0\n- B\n  value: 0').svg).not.toContain('NaN');
  });

  it('turns a cycle either way', () => {
    const rightOfLast = (direction: string) => {
      const source = `diagram: cycle\ndirection: ${direction}\nsteps: [A, B, C, D]`;
      return box(source, 'A').x > box(source, 'D').x;
    };
    expect([rightOfLast('clockwise'), rightOfLast('counterclockwise')]).toEqual([true, false]);
  });

  it.each(Object.entries(WORDS))('keeps %s notes and edge labels off the ring of a cycle', (_name, words) => {
    for (const count of COUNTS) {
      const scene = sceneOf(
        variant('cycle', count, words).replace(/^ {2}- .*/gm, '$&\n    edge: leads on to the next'),
      );
      const ring = boundsOf(hooks(scene, 'node'));
      const middle = centerOf(ring);
      const around = scene.items.filter((item) => item.kind === 'text');
      expect(around.map(wordsOf).filter((text) => text === 'leads on to the next')).toHaveLength(count);
      expect(textFaults(scene)).toEqual([]);
      for (const {
        box: { x, y, width, height },
      } of around) {
        const nearest = {
          x: Math.max(x, Math.min(middle.x, x + width)),
          y: Math.max(y, Math.min(middle.y, y + height)),
        };
        expect(distance(nearest, middle)).toBeGreaterThan(ring.width / 2);
      }
    }
  });

  it('puts each cell of a matrix under its column and beside its row', () => {
    const source = 'diagram: matrix\nrows: [R1, R2]\ncolumns: [C1, C2, C3]\ncells: [a, b, c, d, e, f]';
    expect(box(source, 'f').x).toBe(box(source, 'C3').x);
    expect(box(source, 'f').y).toBe(box(source, 'R2').y);
    expect(box(source, 'b').y).toBe(box(source, 'R1').y);
  });

  it('lines up the bullet columns of a stacked list', () => {
    const source =
      'diagram: tablist\nlayout: stacked\ncategories:\n- A\n  items: [An entry that is rather long, x, z]\n- B\n  items: [b, y]';
    const all = texts(sceneOf(source).items);
    const [x, y] = ['x', 'y'].map((word) => all.find((text) => wordsOf(text) === word)!.box.x);
    expect(x).toBe(y);
  });

  it('starts a radial diagram at twelve o’clock', () => {
    const source = 'diagram: radial\ncenter: Hub\nitems: [A, B, C]';
    expect(centerOf(box(source, 'A')).x).toBeCloseTo(centerOf(box(source, 'Hub')).x);
    expect(box(source, 'A').y).toBeLessThan(box(source, 'Hub').y);
  });
});

describe('colour', () => {
  it('keeps an exact colour, and takes a palette from the front matter', () => {
    expect(fillOf('diagram: funnel\nstages:\n- A\n  color: "#ffeeba"', 'A')?.light).toBe('#ffeeba');
    const source = '---\npalette: ["#112233", "#663399", "#004400"]\n---\ndiagram: funnel\nstages: [A, B, C]';
    expect(fillOf(source, 'C')?.light).toBe('#004400');
  });

  it.each(['ramp', 'palette'])('reaches 4.5:1 on every step of a %s', (coloring) => {
    const scene = sceneOf(`${variant('chevrons', 12, WORDS.short)}\ncoloring: ${coloring}`);
    for (const { items } of hooks(scene, 'node')) {
      const fill = items.find((item) => item.kind === 'path')!.fill!;
      const ink = texts(items)[0]!.fill;
      expect(Math.min(contrast(fill.light, ink.light), contrast(fill.dark, ink.dark))).toBeGreaterThanOrEqual(4.5);
    }
  });
});

it('reads a matrix out cell by cell', () => {
  const source = 'diagram: matrix\ntitle: T\nrows: [Cheap]\ncolumns: [Good, Bad]\ncells: [Buy, Skip]';
  expect(labelText(parse(source).title)).toBe('T');
  expect(sceneOf(source).description).toBe('A matrix diagram with 2 cells. Cheap and Good: Buy. Cheap and Bad: Skip.');
});
