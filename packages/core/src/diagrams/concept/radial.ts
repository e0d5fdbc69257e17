import {
  type Box,
  boxAround,
  centerOf,
  grow,
  largest,
  overlaps,
  type Point,
  type Size,
  toward,
} from '../../layout/geometry.js';
import type { ConceptItem } from '../../model/concept.js';
import { circle, edgeHook, type Item, nodeHook, path, rect } from '../../scene/items.js';
import { meetOutline, type Path, PathBuilder, polyline, roundedRectangle } from '../../scene/path.js';
import { mix } from '../../theme/paint.js';
import { captionOf, drawDisc, hasDetail, roundCaption, softInks } from './caption.js';
import type { Stage } from './stage.js';

/** Lengths at the default font size. */
const SIZE = { hub: 62, halo: 9, card: { width: 140, height: 52 }, wrap: 170, spoke: 40, fan: 110, dot: 3.5 } as const;
/** More cards than this stand in two columns. */
const MAX_IN_ORBIT = 8;
/** The orbit's width over its height, as suits a slide. */
const STRETCH = 1.6;
const ORIGIN: Point = { x: 0, y: 0 };

interface Spoke {
  readonly box: Box;
  readonly line: Path;
  readonly end: Point;
}

/** Cards on the smallest ellipse on which they clear the hub and each other. Two stand left and right. */
function orbit(stage: Stage, count: number, card: Size, hub: number): Spoke[] {
  const boxesAt = (radius: number): Box[] =>
    Array.from({ length: count }, (_, index) => {
      const angle = (2 * Math.PI * index) / count - (count <= 2 ? Math.PI / 2 : 0);
      return boxAround({ x: STRETCH * radius * Math.sin(angle), y: -radius * Math.cos(angle) }, card);
    });
  const isCrowded = (box: Box, index: number, boxes: Box[]): boolean => {
    const nearest = Math.hypot(Math.max(0, box.x, -box.x - box.width), Math.max(0, box.y, -box.y - box.height));
    const meets = boxes.slice(index + 1).some((other) => overlaps(grow(box, stage.padding), other));
    return meets || nearest < hub + stage.scaled(SIZE.spoke);
  };
  let radius = hub;
  while (boxesAt(radius).some(isCrowded)) radius *= 1.03;
  return boxesAt(radius).map((box) => {
    const end = meetOutline(roundedRectangle(box, stage.theme.radius), ORIGIN, centerOf(box)) ?? centerOf(box);
    return { box, end, line: polyline([toward(ORIGIN, end, hub), end]) };
  });
}

/** Cards down the right and up the left, so that they still read clockwise, on curves that fan out of the hub. */
function fan(stage: Stage, count: number, card: Size, hub: number): Spoke[] {
  const onRight = Math.ceil(count / 2);
  return Array.from({ length: count }, (_, index) => {
    const [side, place, length] = index < onRight ? [1, index, onRight] : [-1, index - onRight, count - onRight];
    const y = side * (place - (length - 1) / 2) * (card.height + stage.gap * 1.5);
    const end = { x: side * (hub + stage.scaled(SIZE.fan)), y };
    const bend = { x: side * (hub + stage.scaled(SIZE.fan) * 0.3), y };
    const start = toward(ORIGIN, bend, hub);
    const pull = toward(start, bend, Math.hypot(bend.x - start.x, bend.y - start.y) / 2);
    const line = new PathBuilder().move(start.x, start.y).curve(pull.x, pull.y, bend.x, y, end.x, y).steps;
    return { box: boxAround({ x: end.x + (side * card.width) / 2, y }, card), end, line };
  });
}

/** A hub with a card of one size at the end of each spoke. */
export function drawRadial(stage: Stage, items: readonly ConceptItem[], center: ConceptItem): Item[] {
  const { theme, padding } = stage;
  const captions = items.map((item) => captionOf(stage, item, { wrap: SIZE.wrap, icon: 'beside' }));
  const card = {
    width: largest(captions, ({ width }) => width + 2 * padding, stage.scaled(SIZE.card.width)),
    height: largest(captions, ({ height }) => height + 1.5 * padding, stage.scaled(SIZE.card.height)),
  };
  const hub = roundCaption(stage, center);
  const radius = Math.max(hub.radius, stage.scaled(SIZE.hub));
  const halo = radius + stage.scaled(SIZE.halo);
  const hubHue = stage.ownHue(center) ?? theme.hueOf(mix(theme.colors.text, theme.hue(0).solid, 0.22));
  const align = items.some(hasDetail) && items.every(({ icon }) => icon) ? 'left' : 'center';

  const spokes = (items.length <= MAX_IN_ORBIT ? orbit : fan)(stage, items.length, card, halo);
  const parts = items.flatMap((item, index) => {
    const [spoke, caption, hue] = [spokes[index], captions[index], stage.hue(item, index)];
    if (!spoke || !caption) return [];
    const shape = rect(spoke.box, { fill: hue.soft, stroke: hue.border }, theme.radius);
    const line = path(spoke.line, { stroke: hue.border, strokeWidth: theme.stroke.line * 1.4 });
    return [
      nodeHook(item.id, [shape, ...caption.draw(grow(spoke.box, -padding, 0), softInks(stage, hue), align)]),
      edgeHook(center.id, item.id, [line, circle(spoke.end, stage.scaled(SIZE.dot), { fill: hue.solid })]),
    ];
  });
  return [
    circle(ORIGIN, halo, { fill: (stage.ownHue(center) ?? theme.hue(0)).soft }),
    nodeHook(center.id, drawDisc(hub.caption, ORIGIN, radius, hubHue)),
    ...parts,
  ];
}
