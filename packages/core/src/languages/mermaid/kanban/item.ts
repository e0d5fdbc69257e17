import { readLooseObject } from '../../../source/loose-data.js';
import { quoted } from '../../../source/reporter.js';
import type { Scanner } from '../../../source/scanner.js';
import { type Slice, trimSlice } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';

/** Every pair gives the same card. Longer openers come first. */
const BRACKETS = [
  ['((', '))'],
  ['))', '(('],
  ['{{', '}}'],
  ['(-', '-)'],
  ['[', ']'],
  ['(', ')'],
  [')', '('],
] as const;
const KEYS = ['label', 'icon', 'assigned', 'ticket', 'priority'] as const;
const UP_TO_METADATA = /(?:[^\n@%]|@(?!\{)|%(?!%))*/y;

/** A column or a card, as written. */
export interface WrittenItem {
  readonly id: string;
  readonly text: Slice;
  readonly metadata: Partial<Record<(typeof KEYS)[number], Slice>>;
}

function readBracketed(scanner: Scanner): Slice | undefined {
  const pair = BRACKETS.find(([open]) => scanner.sees(open));
  if (!pair) return undefined;
  const [open, close] = pair;
  const opener = scanner.take(open.length);
  const start = scanner.offset;
  const string = scanner.eatQuoted();
  if (string && scanner.eat(close)) return string;
  scanner.offset = start;
  // The last closer on the line ends the text, so that it may hold brackets of its own.
  const length = scanner.eat(UP_TO_METADATA)?.text.lastIndexOf(close) ?? -1;
  scanner.offset = start;
  const text = length >= 0 ? scanner.take(length) : scanner.eat(/[^[\](){}]*/y);
  if (text && scanner.eat(close)) return text;
  scanner.offset = start;
  return scanner.report.fail('syntax', `This "${open}" is never closed with "${close}".`, opener);
}

function readMetadata(scanner: Scanner): WrittenItem['metadata'] {
  const metadata: WrittenItem['metadata'] = {};
  const at = scanner.eat(/[^\S\n]*@(?=\{)/y);
  if (!at) return metadata;
  const entries = Object.entries(readLooseObject(scanner));
  const span = scanner.since(at.start);
  for (const [name, value] of entries) {
    const key = KEYS.find((known) => known === name);
    if (value === null || value === '') continue;
    if (key && typeof value !== 'object') metadata[key] = { ...span, text: String(value) };
    else if (key && Array.isArray(value) && value.every((part) => typeof part !== 'object')) {
      metadata[key] = { ...span, text: value.join(', ') };
    } else {
      scanner.report.warn('no-effect', `${quoted(name)} has no effect on a card.`, span, didYouMean(name, KEYS));
    }
  }
  return metadata;
}

/** `id[Text]`, `[Text]` or `Text`, and then any `@{ key: value }`. */
export function readItem(scanner: Scanner): WrittenItem {
  const start = scanner.offset;
  const id = scanner.eat(/(?:[^\n[(){@%]|@(?!\{)|%(?!%))*/y)?.text ?? '';
  // Mermaid would take "Fix login (urgent)" for an id and a text, and hide the first two words.
  const isProse = /\s$/.test(id) && scanner.sees('(');
  let text = isProse ? undefined : readBracketed(scanner);
  const isPlain = !text || !scanner.sees(/[^\S\n]*(?:\n|$|@\{|%%|:::)/y);
  if (!text || isPlain) {
    scanner.offset = start;
    scanner.eat(UP_TO_METADATA);
    text = trimSlice(scanner.since(start));
  }
  return { id: (!isPlain && id.trim()) || text.text, text, metadata: readMetadata(scanner) };
}
