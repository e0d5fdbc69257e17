import type { Box, Size } from '../../layout/geometry.js';
import type { GraphGroup } from '../../model/graph.js';
import { groupHook, type Item, line, path, rect } from '../../scene/items.js';
import { backed } from '../../scene/label-backing.js';
import { groupSurface, type Look, type Surface, surfaceLook } from '../../scene/look.js';
import { COMPONENT_SIGN, componentSign } from '../../scene/shapes/boxes.js';
import { fade, mix, type Paint } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import { resolveHue } from '../hues.js';
import { drawLowerPanel, lookOf, quietInk } from './paints.js';
import { measureWording, type Wording } from './wording.js';

/** What lies under things: the theme that suits it, and its own colour. */
export interface Ground {
  readonly theme: Theme;
  readonly fill: Paint;
  /** Whether it is a group in the theme's own tint, on which the next group takes the page's colour. */
  readonly tinted?: boolean;
}

/** A group that has been measured. */
export interface GroupFigure {
  readonly group: GraphGroup;
  readonly wording: Wording;
  /** The room that its title needs. */
  readonly title: Size;
  /** The same with its title on more lines, if that is narrower. */
  readonly narrow?: GroupFigure;
}

export interface GroupPlace {
  readonly box: Box;
  readonly title: Box;
  readonly outer: Ground;
  /** The boxes of the concurrent regions that it holds, in order. */
  readonly regions: readonly Box[];
}

/** A group's frame and title, and the ground that it makes for what it holds. */
interface DrawnGroup {
  readonly items: Item[];
  readonly ground: Ground;
}

const TITLE_WRAP = 280;
/** A title at least this wide may be wrapped again, to this share of its width. */
const NARROW_TITLE = { from: 110, share: 0.68 };
const DASH = [6, 4];
/** Between a composite's title and the rule under it. */
const HEADER_ROOM = 8;
/** A group is paler than a node of the same hue, which may stand on it. */
const HUE_STRENGTH = 0.45;

function withComponentSign(words: Wording, theme: Theme): Wording {
  const indent = COMPONENT_SIGN + theme.space(2);
  return {
    width: indent + words.width,
    height: Math.max(COMPONENT_SIGN, words.height),
    draw: (area, inks, align) => [
      ...componentSign(area.x, area.y + (area.height - COMPONENT_SIGN) / 2).map((part) =>
        path(part, { stroke: inks.main }),
      ),
      ...words.draw({ ...area, x: area.x + indent, width: area.width - indent }, inks, align),
    ],
  };
}

function measureWrapped(group: GraphGroup, theme: Theme, maxWidth: number): GroupFigure {
  const isComposite = group.variant === 'composite';
  const size = isComposite ? theme.font.label : theme.font.small + 1;
  const shown = group.variant === 'invisible' ? { label: [] } : group;
  const words = measureWording(shown, { size, bold: true, maxWidth, maxWordWidth: TITLE_WRAP * 1.5 }, theme);
  const wording = group.component ? withComponentSign(words, theme) : words;
  const title = { width: wording.width, height: wording.height + (isComposite ? HEADER_ROOM : 0) };
  return { group, wording, title };
}

export function measureGroup(group: GraphGroup, theme: Theme): GroupFigure {
  const wide = measureWrapped(group, theme, TITLE_WRAP);
  if (wide.title.width < NARROW_TITLE.from) return wide;
  const narrow = measureWrapped(group, theme, wide.title.width * NARROW_TITLE.share);
  return narrow.title.width < wide.title.width ? { ...wide, narrow } : wide;
}

/** Dashed lines across `body`, midway between each region and the next. */
function drawDividers(regions: readonly Box[], body: Box, stroke: Paint): Item[] {
  return regions.slice(1).flatMap((next, index) => {
    const before = regions[index] ?? next;
    const pen = { stroke, dash: DASH };
    const [x, y] = [(before.x + before.width + next.x) / 2, (before.y + before.height + next.y) / 2];
    if (next.x >= before.x + before.width) return [line({ x, y: body.y }, { x, y: body.y + body.height }, pen)];
    return next.y >= before.y + before.height ? [line({ x: body.x, y }, { x: body.x + body.width, y }, pen)] : [];
  });
}

function drawComposite({ group, wording }: GroupFigure, { box, title, outer, regions }: GroupPlace): DrawnGroup {
  const { theme } = outer;
  const look = lookOf(group, theme);
  const radius = group.style?.radius ?? theme.radius * 1.5;
  const top = title.y + title.height;
  const body = { ...box, y: top, height: box.y + box.height - top };
  const inks = { main: look.ink, quiet: quietInk(look, theme, group.style) };
  const items = [
    rect(box, look, radius),
    ...drawLowerPanel(box, top, radius, look, theme.colors.background),
    ...drawDividers(regions, body, look.stroke),
    ...wording.draw({ ...title, y: box.y, height: top - box.y }, inks, 'left'),
  ];
  return { items, ground: { theme, fill: theme.colors.background } };
}

function panelSurface({ hue, variant }: GraphGroup, { theme, tinted, fill: under }: Ground): Surface {
  const plain = groupSurface(theme);
  const tint = hue === undefined ? undefined : resolveHue(hue, theme);
  if (variant === 'boundary') {
    const stroke = tint?.border ?? mix(plain.stroke, theme.colors.line, 0.6);
    return { fill: fade(under, 0), stroke, ink: theme.inkOn(under, tint?.ink) };
  }
  if (tint) return { fill: mix(theme.colors.background, tint.soft, HUE_STRENGTH), stroke: tint.border, ink: tint.ink };
  return tinted ? { ...plain, fill: theme.colors.background } : plain;
}

function groundOf({ fill }: Look, base: Surface, outer: Ground): Ground {
  const { theme } = outer;
  if (fill.light.length === 9 && fill.light.endsWith('00')) return outer;
  const isThemed = fill === base.fill;
  const seen = isThemed ? fill : theme.flatten(fill);
  const followsTheme = isThemed && theme.inkOn(seen) === theme.colors.text;
  return { theme: followsTheme ? theme : theme.over(seen), fill: seen, tinted: isThemed && !outer.tinted };
}

function drawPanel({ group, wording }: GroupFigure, { box, title, outer, regions }: GroupPlace): DrawnGroup {
  const { style = {}, variant } = group;
  const base = panelSurface(group, outer);
  const look = surfaceLook(outer.theme, style, base);
  const ground = groundOf(look, base, outer);
  const dash = look.dash ?? (variant === 'boundary' ? DASH : undefined);
  const items = [
    rect(box, { ...look, dash }, style.radius ?? outer.theme.radius * 1.25),
    ...drawDividers(regions, box, look.stroke),
    ...wording.draw(
      title,
      { main: look.ink, quiet: quietInk({ ...look, fill: ground.fill }, ground.theme, style) },
      'left',
    ),
  ];
  return { items, ground };
}

function drawUnframed({ wording }: GroupFigure, { box, title, outer }: GroupPlace): DrawnGroup {
  const { muted } = outer.theme.colors;
  // Unpainted: it tells a script where the group is.
  return { items: [rect(box, {}), ...wording.draw(title, { main: muted, quiet: muted }, 'left')], ground: outer };
}

const DRAWERS = { composite: drawComposite, boundary: drawPanel, region: drawUnframed, invisible: drawUnframed };

export function drawGroup(wide: GroupFigure, place: GroupPlace): { item: Item; ground: Ground } {
  const figure = place.title.width === wide.narrow?.title.width ? wide.narrow : wide;
  const { group } = figure;
  const { items, ground } = (group.variant ? DRAWERS[group.variant] : drawPanel)(figure, place);
  return { item: groupHook(group.id, backed(items, group, ground.theme), group), ground };
}
