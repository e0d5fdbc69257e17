import { type Slice, splitSlice, subSlice, trimSlice } from '../../source/span.js';
import { part } from './text.js';

/** A key is one or two words. The colon of an address or a time of day does not end one. */
const KEY = /^(\p{L}[\p{L}\p{N}_-]{0,39}(?: [\p{L}\p{N}_-]{1,39})?) ?:(?!\/\/)/u;
const KEY_WITHOUT_COLON = /^(description) /;
const PERCENTAGE = /^\d+(?:\.\d+)?%$/;

export interface Field {
  /** Empty for a value that stands alone, such as `80%`. */
  readonly key: string;
  readonly value: Slice;
}

/** `key: value`, if the text has that form. */
export function fieldOf(written: Slice): Field | undefined {
  const [opening, key] = KEY.exec(written.text) ?? KEY_WITHOUT_COLON.exec(written.text) ?? [];
  return opening && key ? { key, value: part(written, opening.length) } : undefined;
}

/** A comma starts a new field only before a key, so that values may hold commas. */
function fieldsOf(list: Slice): Field[] {
  const fields: Field[] = [];
  for (const entry of splitSlice(list, ',').map(trimSlice)) {
    if (!entry.text) continue;
    const [field, last] = [fieldOf(entry), fields.at(-1)];
    if (field || !last?.key || (PERCENTAGE.test(entry.text) && last.key !== 'description')) {
      fields.push(field ?? { key: '', value: entry });
    } else {
      const value = subSlice(list, last.value.start - list.start, entry.end - list.start);
      fields[fields.length - 1] = { key: last.key, value };
    }
  }
  return fields;
}

/** The fields of one element. Each is taken once, so that what is left over can be shown. */
export class Metadata {
  private fields: Field[] = [];

  add(field: Field): void {
    this.fields.push(field);
  }

  /** Adds what follows a pipe. */
  read(written: Slice): void {
    for (const field of splitSlice(written, '|').flatMap(fieldsOf)) this.add(field);
  }

  /** Takes every value of these keys, which are in lower case. */
  takeAll(...keys: string[]): Slice[] {
    const isWanted = ({ key }: Field): boolean => keys.includes(key.toLowerCase());
    const taken = this.fields.filter(isWanted);
    if (taken.length) this.fields = this.fields.filter((field) => !isWanted(field));
    return taken.map(({ value }) => value);
  }

  /** Of several values, the last wins. */
  take(...keys: string[]): Slice | undefined {
    return this.takeAll(...keys).at(-1);
  }

  peek(...keys: string[]): Slice | undefined {
    return this.fields.findLast(({ key }) => keys.includes(key.toLowerCase()))?.value;
  }

  takeRest(): Field[] {
    return this.fields.splice(0);
  }
}

/** The first pipe that is outside brackets, and is not half of `||`. */
function pipeIn(text: string): number {
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(/[[\]]|\|+/g)) {
    if (mark === '|' && !depth) return index;
    if (mark === '[') depth++;
    else if (mark === ']' && depth) depth--;
  }
  return -1;
}

/** What stands before the pipe of a line, and the metadata after it. */
export function takeMetadata(line: Slice, metadata = new Metadata()): { head: Slice; metadata: Metadata } {
  const at = pipeIn(line.text);
  if (at < 0) return { head: line, metadata };
  metadata.read(subSlice(line, at + 1));
  return { head: part(line, 0, at), metadata };
}
