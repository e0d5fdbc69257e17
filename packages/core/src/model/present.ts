/** The fields that hold something, so that a model has no `undefined` and no empty style in it. */
export function present<T extends object>(fields: T): T {
  const holds = (value: unknown): boolean =>
    value !== undefined && (value?.constructor !== Object || Object.keys(value).length > 0);
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => holds(value))) as T;
}
