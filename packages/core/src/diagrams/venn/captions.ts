import { grow, largest, type Point, type Size, total } from '../../layout/geometry.js';
import type { Style } from '../../model/style.js';
import type { VennRegion } from '../../model/venn.js';
import { type Item, rect, textAt } from '../../scene/items.js';
import { styledText, surfaceLook } from '../../scene/look.js';
import { layoutText, type TextBlock } from '../../text/block.js';
import { legible } from '../../theme/color.js';
import { type Paint, paintBy } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import { chartInk } from '../chart/paints.js';

/** The widths, in ems, at which a caption is tried. */
const MEASURES = [12, 8, 5.5];
const CHIP = { x: 6, y: 2 };

interface Entry extends Size {
  readonly block: TextBlock;
  readonly style?: Style;
  readonly isHeading: boolean;
}

/** A region's label over the list of its items. */
export interface Caption extends Size {
  readonly entries: readonly Entry[];
}

function isChip(style: Style | undefined): boolean {
  return Boolean(style?.fill ?? style?.stroke);
}

/** The ways to set a region's words, widest first; none if it has no words. */
export function captionsOf({ label, items = [], style }: VennRegion, isSet: boolean, theme: Theme): Caption[] {
  const { label: large, small } = theme.font;
  const captions = MEASURES.map((ems) => {
    const wrapping = { maxWidth: ems * large, maxWordWidth: 16 * large };
    const heading = layoutText(label, styledText({ size: isSet ? large : small + 1, bold: true, ...wrapping }, style));
    const listed = items.map((item): Entry => {
      const block = layoutText(item.label, styledText({ size: small, ...wrapping }, item.style));
      const padding = isChip(item.style) ? CHIP : { x: 0, y: 0 };
      const size = { width: block.width + 2 * padding.x, height: block.height + 2 * padding.y + 3 };
      return { block, style: item.style, isHeading: false, ...size };
    });
    const entries = [
      { block: heading, style, isHeading: true, width: heading.width, height: heading.height },
      ...listed,
    ];
    return { entries, width: largest(entries, ({ width }) => width), height: total(entries, ({ height }) => height) };
  });
  return captions.filter(({ width }, index) => width > 0 && width !== captions[index - 1]?.width);
}

/** Draws a caption about `center`, in inks that read on `ground`. */
export function drawCaption(caption: Caption, center: Point, headingInk: Paint, ground: Paint, theme: Theme): Item[] {
  const hueInk = paintBy((mode) => legible(headingInk[mode], ground[mode]));
  let bottom = center.y - caption.height / 2;
  return caption.entries.flatMap(({ block, style, isHeading, height }): Item[] => {
    bottom += height;
    const at = { x: center.x, y: bottom - height / 2 };
    if (isHeading || !isChip(style)) {
      return [textAt(block, at, chartInk(theme, style?.color, isHeading ? hueInk : theme.colors.text, ground))];
    }
    const look = surfaceLook(theme.over(ground), style);
    const text = textAt(block, at, look.ink);
    return [rect(grow(text.box, CHIP.x, CHIP.y), look, theme.radius / 2), text];
  });
}
