/** The list in rows of at most `most`, as even in length as they can be. */
export function inRows<Entry>(entries: readonly Entry[], most: number): Entry[][] {
  const count = Math.ceil(entries.length / most);
  const length = Math.ceil(entries.length / count);
  return Array.from({ length: count }, (_, row) => entries.slice(row * length, (row + 1) * length));
}

/** The list in rows that are filled as words fill lines. An entry wider than `limit` has a row of its own. */
export function fillRows<Entry>(
  entries: readonly Entry[],
  widthOf: (entry: Entry) => number,
  gap: number,
  limit: number,
): Entry[][] {
  const rows: Entry[][] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const entry of entries) {
    const width = widthOf(entry);
    if (used + gap + width > limit + 0.01) {
      rows.push([]);
      used = -gap;
    }
    rows.at(-1)?.push(entry);
    used += gap + width;
  }
  return rows;
}
