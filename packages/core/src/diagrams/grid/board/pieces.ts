import type { Size } from '../../../layout/geometry.js';
import type {
  GridDiagram,
  GridDisc,
  GridEdge,
  GridNode,
  GridNote,
  GridPlace,
  GridRegion,
  GridToned,
} from '../../../model/grid.js';
import type { Label } from '../../../model/label.js';
import { layoutText, type TextBlock } from '../../../text/block.js';
import type { Theme } from '../../../theme/theme.js';

export interface Disc {
  readonly node: GridNode;
  readonly figure: GridDisc;
  readonly place: GridPlace;
  readonly radius: number;
  readonly caption: TextBlock;
}

export interface Remark extends Size {
  readonly note: GridNote;
  readonly block: TextBlock;
}

export interface Area {
  readonly region: GridRegion;
  readonly title: TextBlock;
  /** The cells of its top row that its title stands over. */
  readonly head: Required<GridPlace>;
  /** How many larger regions hold all of its cells. */
  readonly depth: number;
  /** The height of their titles where those stand over its own top row. */
  readonly drop: number;
}

/** All that is on a board, measured. Areas come largest first, as they are painted. */
export interface Pieces {
  readonly discs: ReadonlyMap<string, Disc>;
  readonly remarks: readonly Remark[];
  readonly areas: readonly Area[];
  readonly labels: ReadonlyMap<GridEdge, TextBlock>;
}

export const DISC_RADIUS = 28;
/** The room between a disc and its caption. */
export const CAPTION_GAP = 6;
const NOTE_PADDING = { x: 12, y: 9 };
const WRAP_WIDTH = { caption: 124, label: 130, note: 160, titlePerCell: 120 };
const SMALLEST_TEXT = 8;
const MAX_DEPTH = 3;
const TITLE_GAP = 10;

export function keyOf({ column, row }: GridPlace): string {
  return `${column} ${row}`;
}

/** The same for all edges between two nodes, whichever way they run. */
export function pairOf({ from, to }: GridEdge): string {
  return JSON.stringify([from.id, to.id].sort());
}

function scaledText(
  label: Label,
  { labelScale = 1 }: GridToned,
  size: number,
  maxWidth: number,
  bold = false,
): TextBlock {
  const scaled = Math.max(SMALLEST_TEXT, Math.round(size * labelScale * 2) / 2);
  return layoutText(label, { size: scaled, bold, maxWidth: maxWidth * Math.max(1, labelScale) });
}

function headOf(cells: readonly GridPlace[]): Area['head'] {
  const [first = { column: 0, row: 0 }] = cells.toSorted((a, b) => a.row - b.row || a.column - b.column);
  const keys = new Set(cells.map(keyOf));
  let span = 1;
  while (keys.has(keyOf({ column: first.column + span, row: first.row }))) span++;
  return { ...first, span };
}

function areasOf(regions: readonly GridRegion[], theme: Theme): Area[] {
  const depths = new Map<string, number>();
  const drops = new Map<string, number>();
  return regions
    .toSorted((a, b) => b.cells.length - a.cells.length)
    .map((region) => {
      const keys = region.cells.map(keyOf);
      const depth = keys.reduce((least, key) => Math.min(least, depths.get(key) ?? 0), MAX_DEPTH);
      for (const key of keys) depths.set(key, Math.max(depths.get(key) ?? 0, depth + 1));
      const head = headOf(region.cells);
      const title = scaledText(region.label, region, theme.font.small, WRAP_WIDTH.titlePerCell * head.span, true);
      const drop = depth ? (drops.get(keyOf(head)) ?? 0) : 0;
      const below = drop + (title.height && depth < MAX_DEPTH ? title.height + TITLE_GAP : 0);
      for (const cell of region.cells) if (cell.row === head.row) drops.set(keyOf(cell), below);
      return { region, title, head, depth, drop };
    });
}

export function measurePieces({ nodes, edges, notes = [], regions = [] }: GridDiagram, theme: Theme): Pieces {
  const discs = nodes.map((node, index): [string, Disc] => {
    const figure = node.figure.kind === 'disc' ? node.figure : ({ kind: 'disc' } as const);
    const caption = scaledText(node.label, node, theme.font.label - 1, WRAP_WIDTH.caption);
    const radius = Math.round(DISC_RADIUS * (figure.scale ?? 1));
    return [node.id, { node, figure, place: node.place ?? { column: index, row: 0 }, radius, caption }];
  });
  const remarks = notes.map((note) => {
    const block = scaledText(note.label, note, theme.font.small, WRAP_WIDTH.note);
    const width = Math.ceil(block.width * 1.04) + 2 * NOTE_PADDING.x;
    return { note, block, width, height: block.height + 2 * NOTE_PADDING.y };
  });
  return {
    discs: new Map(discs),
    remarks,
    areas: areasOf(regions, theme),
    labels: new Map(
      edges.map((edge) => [edge, scaledText(edge.label ?? [], edge, theme.font.small, WRAP_WIDTH.label)]),
    ),
  };
}
