import {
  boundsOf,
  circle,
  counted,
  type DiagramKind,
  type DrawContext,
  edgeHook,
  groupHook,
  grow,
  type Item,
  largest,
  layoutText,
  nodeHook,
  type Paint,
  type Pen,
  type Point,
  polar,
  readOut,
  rect,
  type TextBlock,
  type Theme,
  textAt,
} from '@inkfence/core/extend';
import { describeFamily, drawFamily, type FamilyPicture } from '../genogram/draw.js';
import type { Family } from '../genogram/model.js';
import { type Body, Field } from '../marks/field.js';
import { withKey } from '../marks/key.js';
import { drawTieBetween, type TieStyle, tieKey, tieLabel } from '../marks/tie.js';
import type { EcomapDiagram, Link, LinkKind, System } from './model.js';

const LINKS: Readonly<Record<LinkKind, TieStyle>> = {
  strong: { meaning: 'Strong', strands: 3 },
  moderate: { meaning: 'Fairly strong', strands: 2 },
  ordinary: { meaning: 'Ordinary', strands: 1 },
  tenuous: { meaning: 'Tenuous', strands: 1, dashed: true },
  stressful: { meaning: 'Stressful', strands: 0, zigzag: true, hue: 'red' },
  'strong-stressful': { meaning: 'Strong and stressful', strands: 2, zigzag: true, hue: 'red' },
  conflictual: { meaning: 'Conflictual', strands: 1, hatched: true, hue: 'red' },
  broken: { meaning: 'Broken', strands: 1, cut: true },
};
const RADII = { small: 34, medium: 46, large: 60, center: 62 };
const WRAP_WIDTHS = [72, 96, 128, 176, 260];
const MIN_LINK = 64;
const SYSTEM_GAP = 24;

/** The words of a circle, wrapped to make it as small as they allow. */
interface Disc {
  readonly system: System;
  readonly name: TextBlock;
  readonly details: TextBlock;
  readonly radius: number;
}

function discOf(system: System, isCenter: boolean, theme: Theme): Disc {
  const least = RADII[system.size ?? (isCenter ? 'center' : 'medium')];
  const repeats = system.category === system.label.toLowerCase();
  const words = [repeats ? '' : system.category, system.note].filter(Boolean).join('\n');
  const discs = WRAP_WIDTHS.map((maxWidth) => {
    const wrapping = { maxWidth, maxWordWidth: 260 };
    const name = layoutText(system.label, { size: theme.font.label, bold: isCenter, ...wrapping });
    const details = layoutText(words, { size: theme.font.small, ...wrapping });
    const needed = Math.hypot(Math.max(name.width, details.width), name.height + details.height) / 2 + theme.space(1);
    return { system, name, details, radius: Math.max(least, Math.ceil(needed)) };
  });
  return discs.reduce((best, disc) => (disc.radius <= best.radius ? disc : best));
}

/** A square is drawn inside its disc, so that it needs no more room. */
function bodyOf({ system, radius, name, details }: Disc, at: Point): Body {
  const half = Math.max(
    radius * 0.8,
    name.width / 2 + 4,
    details.width / 2 + 4,
    (name.height + details.height) / 2 + 4,
  );
  return { ...at, radius: system.square ? half : radius, square: system.square };
}

function drawDisc({ system, name, details }: Disc, body: Body, pen: Pen & { fill: Paint }, theme: Theme): Item {
  const { x, y, radius } = body;
  const top = y - (name.height + details.height) / 2;
  return nodeHook(system.id, [
    body.square ? rect(grow({ x, y, width: 0, height: 0 }, radius), pen) : circle({ x, y }, radius, pen),
    textAt(name, { x, y: top }, theme.inkOn(pen.fill), 'center', 'top'),
    textAt(details, { x, y: top + name.height }, theme.inkOn(pen.fill, theme.colors.muted), 'center', 'top'),
  ]);
}

type Middle = FamilyPicture & { readonly body: Body };

/** Hartman's household: a genogram inside the large circle, under its name. */
function drawHousehold({ system }: Disc, household: Family, context: DrawContext): Middle {
  const { theme } = context;
  const family = drawFamily(household, context);
  const area = boundsOf(family.items);
  const words = [system.label, system.category, system.note].filter(Boolean).join('\n');
  const name = layoutText(words, { size: theme.font.label, bold: true, maxWidth: Math.max(area.width * 0.7, 120) });
  const title = textAt(
    name,
    { x: area.x + area.width / 2, y: area.y - theme.space(4) },
    theme.colors.text,
    'center',
    'bottom',
  );
  const all = boundsOf([title, ...family.items]);
  const center = { x: all.x + all.width / 2, y: all.y + all.height / 2 };
  const reach = (item: Item): number => {
    const { x, y, width, height } = boundsOf([item]);
    return Math.hypot(Math.abs(x + width / 2 - center.x) + width / 2, Math.abs(y + height / 2 - center.y) + height / 2);
  };
  const radius = Math.ceil(largest([title, ...family.items], reach) + theme.space(3));
  const frame = circle(center, radius, { fill: theme.colors.group, stroke: theme.colors.accent, strokeWidth: 2 });
  family.field.addBox(title.box);
  return { ...family, items: [groupHook(system.id, [frame, title]), ...family.items], body: { ...center, radius } };
}

function drawMiddle({ center, household }: EcomapDiagram, context: DrawContext): Middle {
  const { theme } = context;
  const disc = discOf(center, true, theme);
  if (household) return drawHousehold(disc, household, context);
  const body = bodyOf(disc, { x: 0, y: 0 });
  const { solid, soft } = theme.hueOf(theme.colors.accent);
  const items = [drawDisc(disc, body, { fill: soft, stroke: solid, strokeWidth: 2 }, theme)];
  return { items, key: [], bodies: new Map(), field: new Field(), body };
}

/** The radius of the ring: each link has room for its label, and no two systems or labels meet. */
function ringRadius(
  discs: readonly Disc[],
  links: readonly Link[],
  inner: number,
  angles: number[],
  theme: Theme,
): number {
  const labels = new Map<string, number>();
  const step = 2 * Math.sin(Math.PI / Math.max(2, discs.length));
  const angleOf = new Map(discs.map(({ system }, index) => [system.id, angles[index] ?? 0]));
  let widest = 0;
  for (const { from, to, label, kind } of links) {
    const { width, height } = tieLabel(label, theme);
    const id = angleOf.has(to) ? to : from;
    const angle = angleOf.get(id) ?? 0;
    const along = Math.min((width + 10) / Math.abs(Math.sin(angle)), (height + 4) / Math.abs(Math.cos(angle)));
    if (width) labels.set(id, Math.max(labels.get(id) ?? 0, along * (LINKS[kind].cut ? 2 : 1) + 56));
    widest = Math.max(widest, width);
  }
  const reach = ({ system, radius }: Disc): number => radius * (system.square ? 1.15 : 1);
  const forLinks = largest(discs, (disc) => inner + Math.max(MIN_LINK, labels.get(disc.system.id) ?? 0) + reach(disc));
  const forSystems = (2 * largest(discs, reach) + SYSTEM_GAP) / step;
  const forLabels = labels.size > 1 ? (widest + 8) / step / 0.8 : 0;
  return Math.max(forLinks, forSystems, forLabels);
}

function draw(diagram: EcomapDiagram, context: DrawContext): Item[] {
  const { theme } = context;
  const { systems, links } = diagram;
  const middle = drawMiddle(diagram, context);
  const { field, body: center } = middle;
  const bodies = new Map([...middle.bodies, [diagram.center.id, center]]);
  const discs = systems.map((system) => discOf(system, false, theme));
  // One or two systems sit beside the centre, which suits a page better than above and below it.
  const first = systems.length < 3 ? Math.PI / 2 : 0;
  const angles = systems.map((_, index) => first + (2 * Math.PI * index) / systems.length);
  const ring = ringRadius(discs, links, center.radius * (center.square ? 1.4 : 1), angles, theme);
  const categories = new Map(
    [...new Set(systems.flatMap(({ category }) => category ?? []))].map((name, at) => [name, at]),
  );

  const circles = discs.map((disc, index) => {
    const body = bodyOf(disc, polar(center, ring, angles[index] ?? 0));
    const slot = categories.get(disc.system.category ?? '');
    const { soft, border } = slot === undefined ? theme.namedHue('gray') : theme.hue(slot + 1);
    bodies.set(disc.system.id, body);
    field.addBody(body);
    return drawDisc(disc, body, { fill: soft, stroke: border, strokeWidth: theme.stroke.line }, theme);
  });
  const drawLink = ({ from, to, kind, ...rest }: Link): Item[] => {
    const [start, end] = [bodies.get(from), bodies.get(to)];
    if (!start || !end) return [];
    return [edgeHook(from, to, drawTieBetween([start, end], { style: LINKS[kind], ...rest }, field, theme))];
  };
  // Links to members enter the centre; all others, drawn after them, keep out of it.
  const entersCenter = ({ from, to }: Link): boolean => middle.bodies.has(from) || middle.bodies.has(to);
  const inner = links.filter(entersCenter).flatMap(drawLink);
  field.addBody(center);
  const outer = links.filter((link) => !entersCenter(link)).flatMap(drawLink);
  const styles = links.map(({ kind }) => LINKS[kind]);
  const picture = [...middle.items, ...circles, ...inner, ...outer];
  return withKey(picture, diagram.key ? [...tieKey(styles, theme), ...middle.key] : [], theme);
}

function describe({ center, household, systems, links }: EcomapDiagram): string {
  const labels = new Map([center, ...systems, ...(household?.people ?? [])].map(({ id, label }) => [id, label]));
  const spoken = ({ from, to, kind, flow, label }: Link): string => {
    const [first, second] = (flow === 'back' ? [to, from] : [from, to]).map((id) => labels.get(id));
    const ends = flow === 'forward' || flow === 'back' ? `From ${first} to ${second}` : `${first} and ${second}`;
    return `${ends}: ${LINKS[kind].meaning.toLowerCase()}${label ? `, ${label}` : ''}`;
  };
  return readOut(`An ecomap of ${center.label} with ${counted(systems.length, 'system')}`, [
    systems.map(({ label }) => label).join(', '),
    ...links.map(spoken),
    ...(household ? describeFamily(household) : []),
  ]);
}

export const ecomapKind: DiagramKind<EcomapDiagram> = { kind: 'ecomap', draw, describe };
