import { clamp, largest, type Point } from '../../layout/geometry.js';
import type { ConceptItem } from '../../model/concept.js';
import { circle, type Item, nodeHook, path, rect } from '../../scene/items.js';
import { PathBuilder } from '../../scene/path.js';
import { mix } from '../../theme/paint.js';
import type { Hue } from '../../theme/theme.js';
import { captionOf, drawDisc, markOf, roundCaption, softInks } from './caption.js';
import type { Stage } from './stage.js';

/** Lengths at the default font size. */
const SIZE = {
  eye: 56,
  rings: 102,
  ring: [16, 56],
  card: { width: 200, height: 48 },
  wrap: 280,
  badge: 15,
  lead: 64,
  dot: 4,
} as const;
/** How far from the horizontal a leader may touch its ring, as a share of the ring's radius. */
const REACH = 0.86;
/** The strength of the outermost and of the innermost ring's colour. */
const STRENGTH = [0.3, 0.78] as const;
const ORIGIN: Point = { x: 0, y: 0 };

/** Rings grow stronger towards the centre. An author's own colour is kept as it is. */
function ringHue(stage: Stage, item: ConceptItem, index: number, count: number): Hue {
  const { theme } = stage;
  const hue = stage.hue(item, count - index, count + 1);
  if (stage.ownHue(item)) return hue;
  const strength = STRENGTH[0] + ((STRENGTH[1] - STRENGTH[0]) * index) / Math.max(1, count - 1);
  const solid = mix(theme.colors.background, hue.solid, strength);
  return { ...hue, solid, onSolid: theme.inkOn(solid) };
}

/** Concentric rings, outermost first, each with a leader to its card on the right. */
export function drawTarget(stage: Stage, items: readonly ConceptItem[], center: ConceptItem): Item[] {
  const { theme, padding, gap } = stage;
  const count = items.length;
  const rings = items.map((item, index) => ({
    item,
    hue: ringHue(stage, item, index, count),
    caption: captionOf(stage, item, { wrap: SIZE.wrap }),
  }));
  const badge = stage.scaled(SIZE.badge);
  const indent = 2 * badge + padding * 1.5;
  const width = largest(rings, ({ caption }) => caption.width, stage.scaled(SIZE.card.width)) + indent + padding;
  const height = largest(rings, ({ caption }) => caption.height + padding * 1.25, stage.scaled(SIZE.card.height));
  const pitch = height + gap * 1.25;

  const hub = roundCaption(stage, center);
  const eye = Math.max(hub.radius, stage.scaled(SIZE.eye));
  const thickness = Math.max(
    stage.scaled(clamp(SIZE.rings / count, ...SIZE.ring)),
    (pitch * 0.4 * count - eye) / count,
  );
  const radius = eye + thickness * count;
  const middleOf = (index: number): number => radius - thickness * (index + 0.5);

  // Cards move up, as far as the target's top, so that the innermost leader can run straight.
  const spread = (count - 1) * pitch;
  const [highest, lowest] = [-REACH * middleOf(0), REACH * middleOf(count - 1)];
  const first = Math.min(-spread / 2, Math.max(lowest - spread, highest));
  const [from, to] = [Math.max(first, highest), Math.min(first + spread, lowest)];
  const left = radius + stage.scaled(SIZE.lead);

  const seam = { stroke: theme.colors.background, strokeWidth: 3 };
  const discs = rings.map(({ hue }, index) => circle(ORIGIN, radius - thickness * index, { fill: hue.solid, ...seam }));
  const cards = rings.flatMap(({ item, hue, caption }, index) => {
    const y = first + index * pitch;
    const touchY = from + ((to - from) * index) / Math.max(1, count - 1);
    const touch = { x: Math.sqrt(middleOf(index) ** 2 - touchY ** 2), y: touchY };
    const bend = (radius + left) / 2;
    const leader = new PathBuilder().move(touch.x, touchY).line(radius, touchY).curve(bend, touchY, bend, y, left, y);
    const box = { x: left, y: y - height / 2, width, height };
    return [
      path(leader.steps, { stroke: theme.colors.text, strokeWidth: theme.stroke.outline }),
      circle(touch, stage.scaled(SIZE.dot), { fill: theme.colors.text }),
      nodeHook(item.id, [
        rect(box, { fill: hue.soft }, theme.radius),
        ...drawDisc(markOf(stage, item, index, 0.72), { x: left + padding * 0.75 + badge, y }, badge, hue),
        ...caption.draw({ ...box, x: left + indent }, softInks(stage, hue), 'left'),
      ]),
    ];
  });
  const bullseye = nodeHook(
    center.id,
    drawDisc(hub.caption, ORIGIN, eye - seam.strokeWidth, stage.hue(center, 0, count + 1)),
  );
  return [...discs, circle(ORIGIN, eye, { fill: theme.colors.background }), bullseye, ...cards];
}
