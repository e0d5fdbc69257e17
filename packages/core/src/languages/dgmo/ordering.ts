/**
 * The items with each after all that it `needs`; or, when some need each other, one that lies on such a circle.
 */
export function inDependencyOrder<Item>(
  items: readonly Item[],
  needs: (item: Item) => readonly Item[],
): { ordered: Item[]; circular?: Item } {
  const followers = new Map(items.map((item): [Item, Item[]] => [item, []]));
  for (const item of items) for (const needed of needs(item)) followers.get(needed)?.push(item);
  const unmet = new Map(items.map((item) => [item, needs(item).length]));
  const ordered = items.filter((item) => !unmet.get(item));
  for (const done of ordered) {
    for (const follower of followers.get(done) ?? []) {
      unmet.set(follower, (unmet.get(follower) ?? 0) - 1);
      if (!unmet.get(follower)) ordered.push(follower);
    }
  }
  // Going back through what is still needed leads into the circle itself.
  let circular = items.find((item) => unmet.get(item));
  for (const seen = new Set<Item>(); circular && !seen.has(circular); ) {
    seen.add(circular);
    circular = needs(circular).find((item) => unmet.get(item));
  }
  return { ordered, circular };
}
