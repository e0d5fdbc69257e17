import { boxAround, largest, type Point, total } from '../../layout/geometry.js';
import type { TreeDiagram, TreeNode } from '../../model/tree.js';
import { moveItems } from '../../scene/bounds.js';
import { drawConnector } from '../../scene/connector.js';
import { circle, type Item, line, nodeHook, path, textAt } from '../../scene/items.js';
import { styledText, surfaceLook } from '../../scene/look.js';
import { polygon, polyline } from '../../scene/path.js';
import { layoutText } from '../../text/block.js';
import type { Hue, Theme } from '../../theme/theme.js';
import { solidSurface } from './branch-look.js';
import { type Card, drawCard, measureCard } from './card.js';
import { ownHue, walk } from './hierarchy.js';

const WRAP_WIDTH = 170;
/** How far a bone leans towards the tail for each pixel away from the spine. */
const LEAN = 0.36;
const RIB = { gap: 12, clearance: 12, indent: 16 };
/** The bare length at the two ends of a bone together. */
const BONE_ENDS = 40;
const BONE_GAP = 28;
const TAIL = { length: 30, spread: 24 };

/** A cause, written on its rib, with its own causes hanging below. It is drawn from the origin. */
interface Rib {
  readonly items: readonly Item[];
  readonly width: number;
  readonly height: number;
  readonly lineY: number;
}

interface Bone {
  readonly card: Card;
  readonly hue: Hue;
  readonly ribs: readonly Rib[];
}

function ribOf(cause: TreeNode, hue: Hue, maxWidth: number, theme: Theme): Rib {
  const items: Item[] = [];
  const stems = new Map<TreeNode | undefined, Point>();
  let [width, height, lineY] = [0, 0, 0];
  for (const { node, parent, depth } of walk([cause])) {
    const size = depth ? theme.font.small : theme.font.label - 1;
    const label = node.description ? [...node.label, { kind: 'break' } as const, ...node.description] : node.label;
    const block = layoutText(
      label,
      styledText({ size, maxWidth, bold: !depth && node.children.length > 0 }, node.style),
    );
    const x = depth * RIB.indent;
    const ink = depth ? theme.colors.muted : theme.colors.text;
    items.push(nodeHook(node.id, [textAt(block, { x, y: height }, ink, 'left', 'top')], node));
    const stem = stems.get(parent);
    const y = height + block.height / 2;
    if (stem) items.push(path(polyline([stem, { x: stem.x, y }, { x: x - 4, y }], 4), { stroke: hue.border }));
    width = Math.max(width, x + block.width * 1.04);
    height += block.height + 3;
    stems.set(node, { x: x + 4, y: depth ? height - 2 : height });
    if (depth) continue;
    lineY = height;
    if (node.children.length) height += 5;
  }
  return { items, width, height, lineY };
}

function lengthOf({ ribs }: Bone): number {
  return BONE_ENDS + total(ribs, ({ height }) => height + RIB.gap);
}

/** How far behind its bone, measured level, the bone's ribs reach. */
function reachOf({ ribs }: Bone): number {
  return largest(ribs, ({ width, height }) => width + RIB.clearance + LEAN * height);
}

/** A bone that meets the spine at the origin, from above (`side` -1) or below (1). */
function drawBone(bone: Bone, length: number, side: number, theme: Theme): Item[] {
  const { card, hue, ribs } = bone;
  const boneAt = (y: number): Point => ({ x: -LEAN * Math.abs(y), y });
  const spare = (length - total(ribs, ({ height }) => height)) / (ribs.length + 1);
  let top = (side < 0 ? -length : 0) + spare;
  const drawn = ribs.flatMap((rib) => {
    const x = Math.min(boneAt(top).x, boneAt(top + rib.height).x) - RIB.clearance - rib.width;
    const joint = boneAt(top + rib.lineY);
    const items = [
      line({ x, y: joint.y }, joint, { stroke: hue.border, strokeWidth: theme.stroke.line }),
      circle(joint, 3, { fill: hue.solid }),
      ...moveItems(rib.items, x, top),
    ];
    top += rib.height + spare;
    return items;
  });
  const tip = boneAt(side * length);
  const box = boxAround({ x: tip.x, y: tip.y + (side * card.height) / 2 }, card);
  const look = surfaceLook(theme, card.node.style, solidSurface(hue, theme));
  return [
    line(tip, { x: 0, y: 0 }, { stroke: hue.solid, strokeWidth: 2 }),
    ...drawn,
    nodeHook(card.node.id, drawCard(card, box, look, look.ink, theme), card.node),
  ];
}

function drawSpine(effect: TreeNode, end: number, theme: Theme): Item[] {
  const text = { size: theme.font.title - 2, bold: true, maxWidth: WRAP_WIDTH - 30 };
  const card = measureCard(effect, { shape: effect.shape ?? 'rounded', text }, theme);
  const box = boxAround({ x: end + card.width / 2, y: 0 }, { width: card.width, height: card.height + theme.space(5) });
  const hue = ownHue(effect, theme) ?? theme.hueOf(theme.colors.accent);
  const look = surfaceLook(theme, effect.style, solidSurface(hue, theme));
  const fin = (side: number): Point => ({ x: -TAIL.length, y: side * TAIL.spread });
  const tail = polygon([{ x: 6, y: 0 }, fin(-1), { x: -TAIL.length * 0.65, y: 0 }, fin(1)], 3);
  const pen = { stroke: theme.colors.line, strokeWidth: 3 };
  return [
    ...drawConnector(
      [
        { x: 0, y: 0 },
        { x: end, y: 0 },
      ],
      { pen, toHead: 'arrow' },
      theme,
    ),
    path(tail, { fill: pen.stroke }),
    nodeHook(effect.id, drawCard(card, box, look, look.ink, theme), effect),
  ];
}

/** The effect at the head, and its groups of causes as bones that take turns above and below the spine. */
export function drawFishbone(effect: TreeNode, { wrapWidth = WRAP_WIDTH }: TreeDiagram, theme: Theme): Item[] {
  const bones = effect.children.map((node, index): Bone => {
    const hue = ownHue(node, theme) ?? theme.hue(index + 1);
    const text = { size: theme.font.label, bold: true, maxWidth: wrapWidth };
    const card = measureCard(node, { shape: node.shape ?? 'stadium', text }, theme);
    return { card, hue, ribs: node.children.map((cause) => ribOf(cause, hue, wrapWidth, theme)) };
  });
  const lengths = [0, 1].map((turn) =>
    largest(
      bones.filter((_, index) => index % 2 === turn),
      lengthOf,
    ),
  );

  const items: Item[] = [];
  let [x, overhang] = [0, 0];
  for (let first = 0; first < bones.length; first += 2) {
    const pair = bones.slice(first, first + 2);
    const halfCard = largest(pair, ({ card }) => card.width / 2);
    x += largest(pair, reachOf, overhang + halfCard) + (first ? BONE_GAP : 0);
    overhang = halfCard;
    for (const [turn, bone] of pair.entries()) {
      const drawn = drawBone(bone, lengths[turn] ?? 0, turn ? 1 : -1, theme);
      items.push({ kind: 'group', items: moveItems(drawn, x, 0) });
    }
  }
  return [...items, ...drawSpine(effect, x + Math.max(2 * BONE_GAP, overhang), theme)];
}
