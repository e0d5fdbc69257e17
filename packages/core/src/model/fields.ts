/** Part of a model while a parser is still filling it in. */
export type Editable<Value> = { -readonly [Key in keyof Value]: Value[Key] };

/** The value without its undefined fields, which would otherwise overwrite others when it is spread. */
export function defined<Value extends object>(value: Value): Value {
  return Object.fromEntries(Object.entries(value).filter(([, field]) => field !== undefined)) as Value;
}
