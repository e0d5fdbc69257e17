/** Adds to the list under `key`, which is begun if need be. */
/** Adds `value` to the list that `map` holds under `key`. */
export function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}
