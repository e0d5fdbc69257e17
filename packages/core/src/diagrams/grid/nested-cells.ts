import { type Box, largest, type Size } from '../../layout/geometry.js';
import { append } from '../../layout/lists.js';
import type { GridExtent, GridMember, GridPlace } from '../../model/grid.js';
import { boxInCell } from './figures.js';
import { type Arrange, type Plan, roomForLabel, TITLE } from './plan.js';
import { Tracks } from './tracks.js';

/** Gaps between cells: with no edges about, with edges passing, and where an edge joins two neighbours. */
const GAP = { tight: 12, channel: 28, joined: 40 };
const EMPTY = { width: 64, height: 24 };

type Placed = Required<GridPlace> & { readonly id: string };

interface Table extends Size {
  readonly columns: Tracks;
  readonly rows: Tracks;
  readonly cells: readonly Placed[];
  readonly padding: number;
  readonly band: number;
}

/** Two members of one group, and the room for the label of an edge between them. */
interface Join {
  readonly pair: [string, string];
  readonly room: Size;
}

function placed({ id, place }: GridMember, index: number): Placed {
  return { id, column: index, row: 0, span: 1, ...place };
}

/** For each group, the pairs of its members that edges join, themselves or through what they hold. */
function joinsOf(plan: Plan): Map<string | undefined, Join[]> {
  const { nodes, groups, edges } = plan.diagram;
  const parents = new Map([...nodes, ...groups].map(({ id, parent }) => [id, parent]));
  const lineage = (id: string | undefined): string[] => (id === undefined ? [] : [...lineage(parents.get(id)), id]);
  const joins = new Map<string | undefined, Join[]>();
  for (const edge of edges) {
    const [from, to] = [lineage(edge.from.id), lineage(edge.to.id)];
    const fork = from.findIndex((id, depth) => id !== to[depth]);
    const depth = fork < 0 ? from.length - 1 : fork;
    append(joins, from[depth - 1], { pair: [from[depth] ?? '', to[depth] ?? ''], room: roomForLabel(plan, edge) });
  }
  return joins;
}

/** Widens the gap between two joined cells to hold the edge and its label. */
function partCells(a: Placed, b: Placed, room: Size, { columns, rows }: Pick<Table, 'columns' | 'rows'>): void {
  const [tracks, after, before, needed] =
    a.row === b.row
      ? [columns, Math.min(a.column + a.span, b.column + b.span) - 1, Math.max(a.column, b.column), room.width]
      : [rows, Math.min(a.row, b.row), Math.max(a.row, b.row), room.height];
  if (before === after + 1) tracks.widenGap(after, Math.max(GAP.joined, needed));
  if (before === after + 2) tracks.require(after + 1, 1, needed - 2 * GAP.channel);
}

/**
 * Each group is a table in a cell of its parent's. Tables are measured from the inside out, then filled from the
 * outside in.
 */
export const arrangeNested: Arrange = (plan, leastWidths, theme) => {
  const { diagram, figures, titles, members } = plan;
  const extents = new Map(diagram.groups.map(({ id, extent }) => [id, extent]));
  const joins = joinsOf(plan);
  const gap = diagram.edges.length ? GAP.channel : Math.max(GAP.tight, diagram.padding ?? 0);
  const tables = new Map<string | undefined, Table>();

  const measure = (group: string | undefined, extent: GridExtent | undefined): Table => {
    const cells = (members.get(group) ?? []).map(placed).sort((a, b) => a.span - b.span);
    const columns = new Tracks(
      largest(cells, ({ column, span }) => column + span, extent?.columns ?? 1),
      gap,
    );
    const rows = new Tracks(
      largest(cells, ({ row }) => row + 1, extent?.rows ?? 1),
      gap,
    );
    const blocks = cells.filter(({ id, span }) => span === 1 && (figures.get(id)?.fills ?? 'neither') !== 'neither');
    const unit = largest(blocks, ({ id }) => figures.get(id)?.width ?? 0);
    columns.sizes.fill(EMPTY.width);
    rows.sizes.fill(EMPTY.height);
    for (const { column } of blocks) columns.require(column, 1, unit);
    for (const { id, column, row, span } of cells) {
      const { width, height } = figures.get(id) ?? measure(id, extents.get(id));
      columns.require(column, span, width);
      rows.require(row, 1, height);
    }
    const byId = new Map(cells.map((cell) => [cell.id, cell]));
    for (const { pair, room } of joins.get(group) ?? []) {
      const [a, b] = pair.map((id) => byId.get(id));
      if (a && b) partCells(a, b, room, { columns, rows });
    }
    const title = group === undefined ? undefined : titles.get(group);
    const padding = title ? (diagram.padding ?? theme.space(joins.has(group) ? 6 : 3)) : 0;
    const least = Math.max(title ? title.width + 2 * TITLE.side : 0, leastWidths.get(group ?? '') ?? 0);
    const band = title?.band ?? 0;
    const width = Math.max(columns.length() + 2 * padding, least);
    const table = { columns, rows, cells, padding, band, width, height: rows.length() + 2 * padding + band };
    tables.set(group, table);
    return table;
  };

  const boxes = new Map<string, Box>();
  const fill = ({ columns, rows, cells, padding, band }: Table, frame: Box): void => {
    columns.require(0, columns.sizes.length, frame.width - 2 * padding);
    // Spare height goes to the rows only while it leaves the blocks looking like their neighbours.
    const spare = frame.height - 2 * padding - band - rows.length();
    if (spare < rows.length()) rows.require(0, rows.sizes.length, rows.length() + spare);
    const [xs, ys] = [columns.starts(frame.x + padding), rows.starts(frame.y + padding + band)];
    for (const { id, column, row, span } of cells) {
      const cell = {
        x: xs[column] ?? 0,
        y: ys[row] ?? 0,
        width: columns.length(column, span),
        height: rows.length(row, 1),
      };
      const [figure, table] = [figures.get(id), tables.get(id)];
      boxes.set(id, figure ? boxInCell(figure, cell) : cell);
      if (table) fill(table, cell);
    }
  };
  const whole = measure(undefined, diagram.extent);
  fill(whole, { x: 0, y: 0, width: whole.width, height: whole.height });
  return boxes;
};
