import type { Box, Point, Size } from '../../layout/geometry.js';
import type { Label } from '../../model/label.js';
import { withIcon } from '../../model/label.js';
import type { Participant, ParticipantFigure } from '../../model/sequence.js';
import { circle, type Item, type Pen, path, textAt, textIn } from '../../scene/items.js';
import { bareInk, linePaint, styledText, surfaceLook } from '../../scene/look.js';
import { PathBuilder } from '../../scene/path.js';
import { drawShape, fitShape, labelArea, SHAPES, shapeSurface } from '../../scene/shapes/index.js';
import { layoutText, type TextBlock } from '../../text/block.js';
import { mix } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import type { NodeFigure } from '../graph/figure.js';
import { hostFigure } from '../graph/host.js';
import { huedSurface } from '../hues.js';
import type { DrawContext } from '../kind.js';

const MIN_WIDTH = 88;
const WRAP_EMS = 11;
/** The side of the square that a figure stands in, and the room below it. */
const FIGURE = 30;
const CAPTION_GAP = 4;

/** A participant's name in its box or under its figure. */
export interface Nameplate extends Size {
  readonly participant: Participant;
  readonly block: TextBlock;
  readonly captioned: boolean;
  /** Draws the plate of a participant that holds a diagram. */
  readonly host?: NodeFigure;
  /** Where a creating message points: down from the top, and out from the middle. */
  readonly port: Point;
}

type Figure = (center: Point, body: Pen, strokes: Pen) => Item[];

const FIGURES: Readonly<Record<ParticipantFigure, Figure>> = {
  actor: ({ x, y }, body, strokes) => {
    const limbs = new PathBuilder().move(x, y - 4).line(x, y + 6);
    limbs.move(x - 9, y).line(x + 9, y);
    limbs.move(x - 7, y + 14).line(x, y + 6);
    return [path(limbs.line(x + 7, y + 14).steps, strokes), circle({ x, y: y - 9.5 }, 5.5, body)];
  },
  boundary: ({ x, y }, body, strokes) => {
    const wall = new PathBuilder().move(x - 17, y - 11).line(x - 17, y + 11);
    return [path(wall.move(x - 17, y).line(x - 9, y).steps, strokes), circle({ x: x + 3, y }, 12, body)];
  },
  control: ({ x, y }, body, strokes) => {
    const arrow = new PathBuilder().move(x + 3, y - 15).line(x - 2, y - 11);
    return [circle({ x, y: y + 1 }, 12, body), path(arrow.line(x + 3, y - 7).steps, strokes)];
  },
  entity: ({ x, y }, body, strokes) => {
    const base = new PathBuilder().move(x - 12, y + 13).line(x + 12, y + 13);
    return [circle({ x, y: y + 1 }, 12, body), path(base.steps, strokes)];
  },
};

function nameOf({ label, icon, detail = [] }: Participant, { font }: Theme): Label {
  const name = withIcon(label, icon);
  const lesser = detail.map((part) =>
    part.kind === 'text' ? { bold: false, scale: font.small / font.label, ...part } : part,
  );
  return lesser.length ? [...name, { kind: 'break' }, ...lesser] : name;
}

function measure(participant: Participant, theme: Theme): Nameplate {
  const { figure, shape = 'rectangle', style } = participant;
  const size = theme.font.label;
  const text = styledText({ size, bold: true, maxWidth: size * WRAP_EMS, maxWordWidth: size * WRAP_EMS * 2.5 }, style);
  const sign = figure ? { width: FIGURE, height: FIGURE } : SHAPES[shape].symbol;
  if (sign) {
    const block = layoutText(nameOf(participant, theme), text);
    const [width, height] = [Math.max(block.width, sign.width), sign.height + block.height + 2 * CAPTION_GAP];
    return { participant, block, width, height, captioned: true, port: { x: sign.width / 2 + 4, y: sign.height / 2 } };
  }
  const fitted = fitShape(shape, nameOf(participant, theme), text, theme);
  const width = Math.max(fitted.size.width, style?.width ?? (SHAPES[shape].fit ? 0 : MIN_WIDTH));
  const height = Math.max(fitted.size.height, style?.height ?? 0);
  return { participant, block: fitted.block, width, height, captioned: false, port: { x: width / 2, y: height / 2 } };
}

function measureWithDiagram(participant: Participant, { theme, drawEmbedded }: DrawContext): Nameplate {
  const plate = measure(participant, theme);
  if (!participant.embedded) return plate;
  const wrapWidth = theme.font.label * WRAP_EMS;
  const host = hostFigure(participant, participant.embedded, { theme, wrapWidth, drawEmbedded });
  const { width, height } = host;
  return { ...plate, host, width, height, captioned: false, port: { x: width / 2, y: height / 2 } };
}

/** Plain boxes share one height, so that the row reads as a row. */
export function measureNameplates(participants: readonly Participant[], context: DrawContext): Nameplate[] {
  const plates = participants.map((participant) => measureWithDiagram(participant, context));
  const isPlain = ({ participant, host }: Nameplate): boolean => !participant.figure && !participant.shape && !host;
  const height = plates.filter(isPlain).reduce((most, plate) => Math.max(most, plate.height), 0);
  return plates.map((plate) => (isPlain(plate) ? { ...plate, height, port: { ...plate.port, y: height / 2 } } : plate));
}

function boxAt({ width, height }: Nameplate, at: Point): Box {
  return { x: at.x - width / 2, y: at.y, width, height };
}

/** The diagram that a nameplate holds, if any. */
export function drawContents(plate: Nameplate, at: Point): Item[] {
  return plate.host?.contents?.(boxAt(plate, at)) ?? [];
}

/** Draws a nameplate with the middle of its top at `at`. */
export function drawNameplate(plate: Nameplate, at: Point, theme: Theme): Item[] {
  const { participant, block, host } = plate;
  const box = boxAt(plate, at);
  if (host) return host.draw(box, theme);
  const { figure, shape = 'rectangle', style } = participant;
  // A caption is not on the sign, so the sign's fill need not suit its colour.
  const own = plate.captioned ? { ...style, color: undefined } : style;
  const look = surfaceLook(theme, own, huedSurface(participant, theme) ?? shapeSurface(shape, theme));
  if (!plate.captioned) {
    const outline = drawShape(shape, box, look, theme, style?.radius);
    return [...outline, textIn(block, labelArea(shape, box), look.ink)];
  }
  const sign = (figure ? undefined : SHAPES[shape].symbol) ?? { width: FIGURE, height: FIGURE };
  const strokes = {
    stroke: style?.stroke ? linePaint(style.stroke, theme) : mix(look.stroke, theme.colors.text, 0.2),
    strokeWidth: style?.strokeWidth ?? 1.5,
    dash: style?.dash,
    round: true,
  };
  const drawn = figure
    ? FIGURES[figure]({ x: at.x, y: at.y + FIGURE / 2 }, { ...strokes, fill: look.fill }, strokes)
    : drawShape(
        shape,
        { x: at.x - sign.width / 2, y: at.y, ...sign },
        SHAPES[shape].captioned ? { ...look, ...strokes } : look,
        theme,
      );
  const caption = { x: at.x, y: at.y + sign.height + CAPTION_GAP };
  const ink = style?.color ? bareInk(style.color, theme) : theme.colors.text;
  return [...drawn, textAt(block, caption, ink, 'center', 'top')];
}
