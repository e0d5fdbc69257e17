import type { PacketDiagram, PacketField } from '../../model/packet.js';

/** The part of a field that one box shows. Unassigned bits have no field. */
export interface Piece {
  readonly field?: PacketField;
  readonly first: number;
  readonly last: number;
  readonly column: number;
  readonly columns: number;
  /** More than 1 only for a piece that fills whole rows. */
  readonly rows: number;
}

/** Cuts the fields at the ends of rows. The whole rows of one field stay one piece, however many they are. */
export function cutIntoRows({ fields, bitsPerRow }: PacketDiagram): Piece[][] {
  const lines: Piece[][] = [];
  let next = 0;
  const fillTo = (last: number, field?: PacketField): void => {
    while (next <= last) {
      const column = next % bitsPerRow;
      const columns = Math.min(bitsPerRow - column, last - next + 1);
      const rows = columns === bitsPerRow ? Math.floor((last - next + 1) / bitsPerRow) : 1;
      if (column === 0) lines.push([]);
      lines.at(-1)?.push({ field, first: next, last: next + columns * rows - 1, column, columns, rows });
      next += columns * rows;
    }
  };
  for (const field of fields) {
    fillTo(field.first - 1);
    fillTo(field.last, field);
  }
  return lines;
}
