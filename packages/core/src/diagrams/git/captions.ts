import { type Box, largest, type Size, total } from '../../layout/geometry.js';
import type { GitBranch, GitCommit, GitDiagram } from '../../model/git.js';
import { chipSize, drawChip } from '../../scene/chip.js';
import { type Item, textIn } from '../../scene/items.js';
import { noteSurface, styledText, surfaceLook } from '../../scene/look.js';
import { layoutText } from '../../text/block.js';
import type { Hue, Theme } from '../../theme/theme.js';

/** In ems of the caption's own size. */
const TEXT_WIDTH = { across: 8.5, down: 15, tag: 13, branch: 18 };
const TAG_GAP = 3;

/** Something measured, which is drawn once it has a box of its size. */
export interface Caption extends Size {
  draw(box: Box): Item[];
}

export function commitCaption(
  { label }: GitCommit,
  { labelStyle }: GitDiagram,
  isVertical: boolean,
  theme: Theme,
): Caption {
  const size = theme.font.small;
  const maxWidth = size * (isVertical ? TEXT_WIDTH.down : TEXT_WIDTH.across);
  const block = layoutText(label, styledText({ size, maxWidth, maxWordWidth: 2 * maxWidth }, labelStyle));
  const { background, muted } = theme.colors;
  const { fill, ink } = surfaceLook(theme, labelStyle, { fill: background, stroke: background, ink: muted });
  if (fill !== background && block.height)
    return { ...chipSize(block), draw: (box) => drawChip(block, box, { fill, ink }) };
  return {
    width: block.width,
    height: block.height,
    draw: (box) => [textIn(block, box, ink, isVertical ? 'left' : 'center')],
  };
}

/** A commit's tags, one above the other. */
export function tagCaption({ tags }: GitCommit, { tagStyle }: GitDiagram, isVertical: boolean, theme: Theme): Caption {
  const size = theme.font.small - 1;
  const blocks = tags.map((tag) =>
    layoutText(tag, styledText({ size, bold: true, maxWidth: size * TEXT_WIDTH.tag }, tagStyle)),
  );
  const look = surfaceLook(theme, tagStyle, noteSurface(theme));
  const draw = (box: Box): Item[] => {
    let y = box.y;
    return blocks.flatMap((block) => {
      const chip = chipSize(block);
      const place = { x: box.x + (box.width - chip.width) / (isVertical ? 1 : 2), y, ...chip };
      y += chip.height + TAG_GAP;
      return drawChip(block, place, look);
    });
  };
  const height = Math.max(0, total(blocks, (block) => chipSize(block).height + TAG_GAP) - TAG_GAP);
  return { width: largest(blocks, (block) => chipSize(block).width), height, draw };
}

export function branchCaption({ name, labelStyle }: GitBranch, hue: Hue, theme: Theme): Caption {
  const size = theme.font.small;
  const block = layoutText(name, { size, bold: true, maxWidth: size * TEXT_WIDTH.branch });
  // An author's label colour was chosen to go on the branch's full colour.
  const base = { fill: labelStyle?.color ? hue.solid : hue.soft, stroke: hue.border, ink: hue.ink };
  const { width, height } = chipSize(block);
  return {
    width: width + 4,
    height: height + 4,
    draw: (box) => drawChip(block, box, surfaceLook(theme, labelStyle, base)),
  };
}
