import { type Box, centerOf, grow } from '../../layout/geometry.js';
import { plainLabel } from '../../model/label.js';
import type { WireText } from '../../model/wireframe.js';
import { type Item, line, nodeHook, rect, textIn } from '../../scene/items.js';
import { flexibleText, type Part, type Placed, type Setting, TEXT_ALIGN } from './part.js';

/** The size of each level of heading, in ems. */
const HEADINGS = [1.57, 1.3, 1.14];
/** A top heading in a bar is the size of the second. */
const BAR_LEVEL = 2;
const NO_BREAK_SPACE = '\u00a0';

export function textPart({ label, level }: WireText, { inks, size, align, within }: Setting, ink = inks.text): Part {
  const scale = level ? (HEADINGS[Math.max(level, within ? BAR_LEVEL : 1) - 1] ?? 1) : 1;
  const text = flexibleText(label, { size: Math.round(size * scale), bold: level !== undefined });
  const isLabel = label.every((inline) => inline.kind !== 'text' || inline.bold || inline.text.endsWith(':'));
  return {
    role: level ? 'heading' : isLabel ? 'label' : 'text',
    min: text.min,
    ideal: text.ideal,
    place(available: number): Placed {
      const { block, width } = text.wrap(available);
      return { width, height: block.height, draw: (box) => [textIn(block, box, ink, TEXT_ALIGN[align])] };
    },
  };
}

export function codePart(code: string, setting: Setting): Part {
  const { theme, inks, size } = setting;
  const id = setting.nextId('code');
  const padding = theme.space(3);
  const kept = code.replace(/^ +| {2,}/gm, (spaces) => NO_BREAK_SPACE.repeat(spaces.length));
  const text = flexibleText(plainLabel(kept), { size: size - 1, code: true }, 2 * padding);
  return {
    role: 'surface',
    grows: true,
    min: text.min,
    ideal: text.ideal,
    place(width: number): Placed {
      const { block } = text.wrap(width);
      const draw = (box: Box): Item[] => [
        nodeHook(id, [
          rect(box, { fill: inks.ground, stroke: inks.rule }, theme.radius * 0.75),
          textIn(block, grow(box, -padding), inks.text, 'left'),
        ]),
      ];
      return { width, height: block.height + 2 * padding, draw };
    },
  };
}

/** A rule across a column, or a short upright one in a row. */
export function dividerPart(isUpright: boolean, { theme, inks }: Setting): Part {
  const thickness = theme.space(2);
  const draw = (box: Box): Item[] => {
    const { x, y } = centerOf(box);
    const [from, to] = isUpright
      ? [
          { x, y: box.y },
          { x, y: box.y + box.height },
        ]
      : [
          { x: box.x, y },
          { x: box.x + box.width, y },
        ];
    return [line(from, to, { stroke: inks.rule })];
  };
  const place = (width: number): Placed =>
    isUpright ? { width: thickness, height: theme.space(6), draw } : { width, height: thickness, draw };
  return { role: isUpright ? 'surface' : 'other', min: thickness, ideal: thickness, place };
}
