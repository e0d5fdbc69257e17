import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { wash } from '../../src/diagrams/sequence/wash.js';
import { render } from '../../src/index.js';
import { type Box, centerOf, contains, grow, overlaps } from '../../src/layout/geometry.js';
import { boundsOf } from '../../src/scene/bounds.js';
import type { GroupItem, PathItem, RectItem } from '../../src/scene/items.js';
import { flatten } from '../../src/scene/path.js';
import type { Scene } from '../../src/scene/scene.js';
import { contrast } from '../../src/theme/color.js';
import {
  allItems,
  boxOf,
  edgeOf,
  hookOf,
  hooks,
  routeOf,
  sceneOf,
  textFaults,
  texts,
  wordsOf,
} from '../support/scene.js';

const draw = (...lines: string[]) => sceneOf(['sequenceDiagram', ...lines].join('\n'));
const lifelineOf = (node: GroupItem) => node.items[0] as PathItem;
const textBox = (scene: Scene, words: string) => texts(scene.items).find((item) => wordsOf(item) === words)!.box;
const rects = (scene: Scene) => allItems(scene.items).filter((item): item is RectItem => item.kind === 'rect');
const bars = (scene: Scene) =>
  rects(scene)
    .filter(({ box, stroke }) => stroke && box.width === 10)
    .map(({ box }) => box);
const frames = (scene: Scene) =>
  rects(scene)
    .filter(({ fill }) => !fill)
    .map(({ box }) => box);
const holds = (outer: Box, inner: Box) =>
  contains(outer, inner) && contains(outer, { x: inner.x + inner.width, y: inner.y + inner.height });

/** The unbroken stretches of a lifeline. */
function strokesOf(node: GroupItem): Box[] {
  const points = lifelineOf(node).path.flatMap((step) => flatten([step]));
  return points.flatMap((from, index) =>
    index % 2 ? [] : [{ ...from, width: 0.1, height: points[index + 1]!.y - from.y }],
  );
}

const name = fc.constantFrom('A', 'B', 'C', 'D', 'Long name of a service');
const words = fc
  .array(fc.constantFrom('go', 'request', 'acknowledgement', '在庫引当', 'GET /v1/accounts/{id}', 'a<br>b'), {
    maxLength: 9,
  })
  .map((list) => list.join(' '));
const { steps } = fc.letrec<{ steps: string; step: string; block: string }>((tie) => ({
  steps: fc.array(tie('step'), { maxLength: 5 }).map((list) => list.join('\n')),
  step: fc.oneof(
    { maxDepth: 3 },
    fc
      .tuple(name, fc.constantFrom('->>', '-->>+', '-->>-', '-x', '<<->>'), name, fc.constant(': '), words)
      .map((parts) => parts.join('')),
    fc
      .tuple(fc.constantFrom('left of', 'right of', 'over', 'over B,'), name, words)
      .map(([place, who, text]) => `Note ${place} ${who}: ${text}`),
    tie('block'),
  ),
  block: fc.oneof(
    fc.tuple(words, tie('steps'), words, tie('steps')).map(([a, b, c, d]) => `alt ${a}\n${b}\nelse ${c}\n${d}\nend`),
    tie('steps').map((inner) => `rect rgb(200, 220, 255)\n${inner}\nend`),
  ),
}));
const opening = fc.constantFrom('participant A', 'autonumber\nactor B', 'box Team\nparticipant C\nparticipant A\nend');

const generated = fc.sample(fc.tuple(opening, steps), { seed: 7, numRuns: 40 }).map((lines) => draw(...lines));

describe('any sequence diagram', () => {
  it('has no text on text, and no lifeline through a message label', () => {
    for (const scene of generated) {
      expect(textFaults(scene)).toEqual([]);
      const strokes = hooks(scene, 'node').flatMap(strokesOf);
      const labels = texts(hooks(scene, 'edge')).filter((item) => !/^\d+$/.test(wordsOf(item)));
      expect(labels.filter(({ box }) => strokes.some((stroke) => overlaps(stroke, box))).map(wordsOf)).toEqual([]);
    }
  });

  it('has each text, message and frame wholly inside or outside each frame', () => {
    for (const scene of generated) {
      const parts = [...texts(scene.items), ...hooks(scene, 'edge')].map((item) => boundsOf([item]));
      for (const frame of frames(scene)) {
        const straddles = (box: Box) => overlaps(frame, box) && !holds(grow(frame, 0.01), box) && !holds(box, frame);
        expect([...parts, ...frames(scene)].filter(straddles)).toEqual([]);
      }
    }
  });

  it('runs its messages downwards in order', () => {
    for (const scene of generated) {
      const heights = hooks(scene, 'edge').map((edge) => routeOf(edge)[0]!.y);
      expect(heights.filter((y, index) => index > 0 && !(y > heights[index - 1]! + 16))).toEqual([]);
    }
  });
});

describe('messages', () => {
  it('keeps a note that comes first above the message', () => {
    const scene = draw('Note right of A: before', 'B->>A: call', 'Note left of B: after');
    const { y } = routeOf(edgeOf(scene, 'B', 'A'))[0]!;
    expect(textBox(scene, 'before').y).toBeLessThan(y);
    expect(textBox(scene, 'after').y).toBeGreaterThan(y);
  });

  it('ends on the edge of the activation that it starts', () => {
    const scene = draw('A->>+B: x', 'C->>+B: y', 'B-->>-C: z', 'B-->>-A: w');
    const [outer, inner] = bars(scene) as [Box, Box];
    const arrow = boundsOf(edgeOf(scene, 'A', 'B').items.filter(({ kind }) => kind === 'path'));
    expect(arrow.x + arrow.width).toBeCloseTo(outer.x);
    expect(routeOf(edgeOf(scene, 'B', 'C'))[0]?.x).toBeCloseTo(inner.x + inner.width);
    expect(inner.y).toBeGreaterThan(outer.y);
    expect(inner.y + inner.height).toBeLessThan(outer.y + outer.height);
  });

  it.each(['A-|\\B', 'B-|\\A', 'A/|-B', 'B/|-A'])('draws the top half of %s above the line', (message) => {
    const [edge] = hooks(draw('participant A', `${message}: x`), 'edge') as [GroupItem];
    expect(centerOf(boundsOf([edge.items[1]!])).y).toBeLessThan(routeOf(edge)[0]!.y);
  });

  it('breaks a lifeline behind a label that cannot avoid it', () => {
    const scene = draw('participant A', 'participant B', 'A->>C: one_unbreakable_name_of_a_call');
    const [above, below] = strokesOf(hookOf(scene, 'B')) as [Box, Box];
    const label = textBox(scene, 'one_unbreakable_name_of_a_call');
    expect(above.y + above.height).toBeLessThanOrEqual(label.y);
    expect(below.y).toBeGreaterThanOrEqual(label.y + label.height);
    expect(below.height).toBeGreaterThan(0);
  });

  it('wraps a long label unless told not to', () => {
    const long = 'one more word '.repeat(12);
    const lines = (prefix: string) => texts(hooks(draw(`A->>B:${prefix} ${long}`), 'edge'))[0]!.block.lines.length;
    expect(lines('nowrap:')).toBe(1);
    expect(lines('')).toBeGreaterThan(1);
    expect(lines('wrap:')).toBeGreaterThan(lines(''));
  });
});

describe('participants', () => {
  it('starts at its creating message and ends at its destroying one', () => {
    const scene = draw('create participant B', 'A->>B: new', 'destroy B', 'B->>A: bye', 'A->>A: alone');
    const line = boundsOf([lifelineOf(hookOf(scene, 'B'))]);
    expect(centerOf(boxOf(hookOf(scene, 'B'))).y).toBeCloseTo(routeOf(edgeOf(scene, 'A', 'B'))[0]!.y);
    expect(line.y + line.height).toBeCloseTo(routeOf(edgeOf(scene, 'B', 'A'))[0]!.y);
  });

  it('gathers the members of a box, and no one else, inside it', () => {
    const scene = draw('A->>B: x', 'box Team', 'participant A', 'participant C', 'end');
    const box = boxOf(hookOf(scene, 'Team'));
    expect(['A', 'B', 'C'].map((id) => overlaps(box, boxOf(hookOf(scene, id))))).toEqual([true, false, true]);
  });

  it('repeats the names only under a tall diagram', () => {
    const names = (count: number) => texts([hookOf(draw('A->>B: x\n'.repeat(count)), 'A')]).length;
    expect([names(3), names(20)]).toEqual([1, 2]);
  });

  it('draws a diagram with nothing in it', () => {
    expect(render('sequenceDiagram\nloop x\nend').svg).not.toMatch(/NaN|Infinity/);
  });
});

describe("an author's region colour", () => {
  const { theme } = draw('participant A');

  it('is kept where it suits the page', () => {
    expect(wash('#bfdfff', theme.colors.background, theme).light).toBe('#bfdfff');
  });

  it('lets text read in both modes', () => {
    const color = fc.integer({ min: 0, max: 0xffffff }).map((value) => `#${value.toString(16).padStart(6, '0')}`);
    const reads = (fill: string) => {
      const ground = wash(fill, theme.colors.background, theme);
      return (['light', 'dark'] as const).every((mode) => contrast(ground[mode], theme.colors.text[mode]) >= 7);
    };
    fc.assert(fc.property(color, reads), { seed: 7 });
  });
});
