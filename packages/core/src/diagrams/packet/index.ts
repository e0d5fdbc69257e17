import { type Box, clamp, largest } from '../../layout/geometry.js';
import { type Label, labelText } from '../../model/label.js';
import type { PacketDiagram, PacketField } from '../../model/packet.js';
import type { Style } from '../../model/style.js';
import { type Align, type Item, nodeHook, rect, textAt, textIn } from '../../scene/items.js';
import { type Look, styledText, surfaceLook } from '../../scene/look.js';
import { layoutText, type TextBlock } from '../../text/block.js';
import { fixedPaint } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import { counted, readOut } from '../description.js';
import type { DiagramKind, DrawContext } from '../kind.js';
import { cutIntoRows, type Piece } from './rows.js';

const ROW_WIDTH = 640;
const BIT_WIDTH = { min: 26, max: 72, forFlags: 34 };
const ROW_HEIGHT = 44;
const GAP = 3;
const PADDING = 5;
/** A field of more whole rows than this is drawn no taller; its bit numbers tell its size. */
const MAX_ROWS_TO_SCALE = 6;
const MAX_LEVEL_LINES = 3;
const TURNED_LENGTH = 130;
const CUT_FIELD_HUES = 3;

interface Caption {
  readonly block: TextBlock;
  readonly turned: boolean;
}

/** The size of bit numbers and of the names of flags. */
function tinySize(theme: Theme): number {
  return theme.font.small - 2;
}

function bitNumber(bit: number, theme: Theme, style?: Style): TextBlock {
  return layoutText(String(bit), styledText({ size: tinySize(theme) }, style));
}

/** Level text in the largest size that fits without cutting a word; failing that, text turned on its side. */
function fitCaption(label: Label, width: number, theme: Theme, style?: Style): Caption {
  const sizes = style?.fontSize ? [style.fontSize] : [theme.font.label - 1, theme.font.small, tinySize(theme) + 1];
  for (const size of sizes) {
    const block = layoutText(label, { size, maxWidth: width - 2 * PADDING, maxWordWidth: Infinity });
    if (block.width <= width - 2 && block.lines.length <= MAX_LEVEL_LINES) return { block, turned: false };
  }
  const size = sizes.at(-1) ?? theme.font.small;
  if (width >= TURNED_LENGTH) {
    const maxWidth = width - 2 * PADDING;
    return { block: layoutText(label, { size, maxWidth, maxWordWidth: maxWidth }), turned: false };
  }
  const wrapped = layoutText(label, { size, maxWidth: TURNED_LENGTH / 2, maxWordWidth: Infinity });
  if (wrapped.height <= width) return { block: wrapped, turned: true };
  const line = label.map((inline) => (inline.kind === 'break' ? ({ kind: 'text', text: ' ' } as const) : inline));
  return { block: layoutText(line, { size }), turned: true };
}

/** Wide enough for every bit number, and for short flag names to stand level. */
function chooseBitWidth(diagram: PacketDiagram, pieces: readonly Piece[], gap: number, theme: Theme): number {
  const numbers = largest(diagram.showBits ? pieces : [], ({ last, columns }) => {
    const { width } = bitNumber(last, theme, diagram.lastBitStyle);
    return columns === 1 ? width + gap + 2 : (2 * width + 3 * PADDING + gap) / columns;
  });
  const flags = largest(pieces, ({ field, columns }) => {
    const needed = field && columns === 1 ? layoutText(field.label, { size: tinySize(theme) + 1 }).width + gap + 2 : 0;
    return needed <= BIT_WIDTH.forFlags ? needed : 0;
  });
  const usual = Math.max(flags, clamp(ROW_WIDTH / diagram.bitsPerRow, BIT_WIDTH.min, BIT_WIDTH.max));
  const forOneLine = (diagram.fieldStyle?.fontSize ?? theme.font.small) * 1.4 + gap;
  return Math.ceil(Math.max(diagram.bitWidth ?? usual, numbers, forOneLine));
}

function drawBitNumbers(piece: Piece, box: Box, look: Look, diagram: PacketDiagram, theme: Theme): Item[] {
  const number = (bit: number, align: Align, atBottom: boolean, style?: Style): Item => {
    const x = box.x + { left: PADDING, center: box.width / 2, right: box.width - PADDING }[align];
    const ink = style?.color ? fixedPaint(style.color) : theme.inkOn(look.fill, theme.colors.muted);
    const y = atBottom ? box.y + box.height - 2 : box.y + 2;
    return textAt(bitNumber(bit, theme, style), { x, y }, ink, align, atBottom ? 'bottom' : 'top');
  };
  if (piece.first === piece.last) return [number(piece.first, 'center', false, diagram.firstBitStyle)];
  const sides: readonly [Align, Align] = diagram.descending ? ['right', 'left'] : ['left', 'right'];
  const [start, end] = piece.columns === 1 ? (['center', 'center'] as const) : sides;
  return [
    number(piece.first, start, false, diagram.firstBitStyle),
    number(piece.last, end, piece.rows > 1, diagram.lastBitStyle),
  ];
}

/** A field that is cut at the end of a row takes a hue of its own, which ties its pieces together. */
function fieldLooks(pieces: readonly Piece[], style: Style | undefined, theme: Theme): (field: PacketField) => Look {
  const looks = new Map<PacketField, Look>();
  for (const { field, first, last } of pieces) {
    if (!field || first !== field.first || last === field.last) continue;
    const { soft, border } = theme.hue(1 + (looks.size % CUT_FIELD_HUES));
    looks.set(field, surfaceLook(theme, style, { fill: soft, stroke: border, ink: theme.colors.text }));
  }
  const plain = surfaceLook(theme, style);
  return (field) => looks.get(field) ?? plain;
}

function draw(diagram: PacketDiagram, { theme }: DrawContext): Item[] {
  const { bitsPerRow, showBits, fieldStyle, gapX = GAP, gapY = GAP } = diagram;
  const lines = cutIntoRows(diagram);
  const bitWidth = chooseBitWidth(diagram, lines.flat(), gapX, theme);
  const numberHeight = showBits ? bitNumber(0, theme, diagram.firstBitStyle).height : 0;
  const lookOf = fieldLooks(lines.flat(), fieldStyle, theme);
  const unassigned = {
    ...surfaceLook(theme),
    fill: theme.colors.group,
    stroke: theme.colors.groupBorder,
    dash: [3, 3],
  };
  const rowHeight = diagram.rowHeight ?? (showBits ? ROW_HEIGHT : ROW_HEIGHT - 8);

  let y = 0;
  return lines.flatMap((line) => {
    const cells = line.map((piece) => {
      const width = piece.columns * bitWidth - gapX;
      return { piece, width, ...fitCaption(piece.field?.label ?? [], width, theme, fieldStyle) };
    });
    const rows = Math.min(line[0]?.rows ?? 1, MAX_ROWS_TO_SCALE);
    const [above, below] = [numberHeight, rows > 1 ? numberHeight : numberHeight / 3];
    const needed = largest(cells, ({ block, turned }) => (turned ? block.width + PADDING : block.height));
    const height = Math.ceil(Math.max(rows * (rowHeight + gapY) - gapY, needed + above + below + PADDING));
    const top = y;
    y += height + gapY;
    return cells.map(({ piece, width, block, turned }) => {
      const { field } = piece;
      const look = field ? lookOf(field) : unassigned;
      const column = diagram.descending ? bitsPerRow - piece.column - piece.columns : piece.column;
      const box = { x: column * bitWidth, y: top, width, height };
      const caption = textIn(block, { ...box, y: top + above, height: height - above - below }, look.ink);
      const items = [
        rect(box, look, theme.radius / 2),
        ...(showBits ? drawBitNumbers(piece, box, look, diagram, theme) : []),
        turned ? { ...caption, rotate: -90 } : caption,
      ];
      return field ? nodeHook(bitRange(piece), items) : { kind: 'group' as const, items };
    });
  });
}

function bitRange({ first, last }: Pick<Piece, 'first' | 'last'>): string {
  return first === last ? `${first}` : `${first}-${last}`;
}

function describe({ fields }: PacketDiagram): string {
  const entries = fields.map(
    (field) => `${field.first === field.last ? 'Bit' : 'Bits'} ${bitRange(field)}: ${labelText(field.label)}`,
  );
  return readOut(`A packet with ${counted(fields.length, 'field')}`, entries);
}

export const packet: DiagramKind<PacketDiagram> = { kind: 'packet', draw, describe };
