/** Adds to the list under `key`, which is begun if need be. */
export function append<Key, Entry>(lists: Map<Key, Entry[]>, key: Key, entry: Entry): void {
  const list = lists.get(key);
  if (list) list.push(entry);
  else lists.set(key, [entry]);
}

export function groupBy<Key, Entry>(entries: Iterable<Entry>, keyOf: (entry: Entry) => Key): Map<Key, Entry[]> {
  const groups = new Map<Key, Entry[]>();
  for (const entry of entries) append(groups, keyOf(entry), entry);
  return groups;
}

/** The least and the greatest of some numbers, as the ends of a stretch. */
export function extent(values: readonly number[]): { left: number; right: number } {
  const first = values[0] ?? 0;
  return {
    left: values.reduce((least, value) => Math.min(least, value), first),
    right: values.reduce((most, value) => Math.max(most, value), first),
  };
}

export function middle(values: readonly number[]): number {
  const { left, right } = extent(values);
  return (left + right) / 2;
}

/** Everything reached from `start`, nearest first, that is not yet in `seen`. It is added to `seen`. */
export function reach<Node>(start: Node, neighbours: (node: Node) => Iterable<Node>, seen: Set<Node>): Node[] {
  if (seen.has(start)) return [];
  const found = [start];
  seen.add(start);
  for (const node of found) {
    for (const next of neighbours(node)) {
      if (!seen.has(next)) found.push(next);
      seen.add(next);
    }
  }
  return found;
}
