/** Part of a model while a parser is still filling it in. */
export type Editable<Value> = { -readonly [Key in keyof Value]: Value[Key] };

/** The value without its undefined fields, which would otherwise overwrite others when it is spread. */
export function defined<Value extends object>(value: Value): Value {
  return Object.fromEntries(Object.entries(value).filter(([, field]) => field !== undefined)) as Value;
}

/** Like `defined`, and also without empty objects, so that a model has no empty style in it. */
export function present<Value extends object>(fields: Value): Value {
  const holds = (value: unknown): boolean =>
    value !== undefined && (value?.constructor !== Object || Object.keys(value).length > 0);
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => holds(value))) as Value;
}
