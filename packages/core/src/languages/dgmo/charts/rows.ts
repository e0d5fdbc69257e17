import type { NamedHue } from '../../../model/hue.js';
import type { Label } from '../../../model/label.js';
import { quoted } from '../../../source/reporter.js';
import { type Slice, splitSlice, wordsOf } from '../../../source/span.js';
import { takeColor } from '../colors.js';
import { takeMetadata } from '../metadata.js';
import type { Option } from '../options.js';
import type { DgmoReader } from '../reader.js';
import { flatLines, listOf, part } from '../text.js';

const PLAIN = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const GROUPED = /^[-+]?[1-9]\d{0,2}(?:[,_]\d{3})+(?:\.\d+)?$/;
/** Past this, sums and differences of values could overflow. */
const LARGEST = 1e100;

/** A label and the numbers after it. */
export interface Row {
  readonly name: Slice;
  readonly label: Label;
  readonly hue?: NamedHue;
  readonly values: readonly number[];
}

/** The values that a chart can show. */
export interface Bounds {
  readonly least?: number;
  readonly most?: number;
}

/** A number, which may have commas between its thousands. */
export function numberOf(text: string): number | undefined {
  return PLAIN.test(text) || GROUPED.test(text) ? Number(text.replace(/[,_]/g, '')) : undefined;
}

/** The numbers that end a line, parted by spaces or commas. Its first word is never one of them. */
export function trailingNumbers(line: Slice): Slice[] {
  const numbers: Slice[] = [];
  for (const word of wordsOf(line).slice(1).reverse()) {
    const bare = word.text.endsWith(',') ? part(word, 0, -1) : word;
    const parts = GROUPED.test(bare.text) ? [bare] : splitSlice(bare, ',');
    if (parts.some(({ text }) => numberOf(text) === undefined)) break;
    for (const number of parts.reverse()) numbers.push(number);
  }
  return numbers.reverse();
}

/** The last `count` numbers of a line are its values, and what stands before them is its label: `Day 1 8`. */
export function readRow(line: Slice, count: number, reader: DgmoReader, bounds: Bounds = {}): Row {
  const { report } = reader;
  const { least = -LARGEST, most = LARGEST } = bounds;
  const { head, metadata } = takeMetadata(line);
  reader.ignoreRest(metadata);
  const numbers = trailingNumbers(head).slice(-count);
  const [first] = numbers;
  if (!first || numbers.length < count) {
    const wanted = count === 1 ? 'a number' : `${count} numbers`;
    const found = numbers.length ? `, but found ${numbers.length}` : '';
    return report.fail('syntax', `Expected a label and then ${wanted}${found}.`, head);
  }
  if (/\d,$/.test(head.text.slice(Math.max(0, first.start - head.start - 2), first.start - head.start))) {
    const message = 'This comma is neither between thousands nor between two of the values.';
    report.fail('bad-value', message, first, 'Write decimals with a point, as in 1.5.');
  }
  const values = numbers.map((written) => {
    const value = numberOf(written.text) ?? 0;
    if (value >= least && value <= most) return value;
    const rule = value < least ? `at least ${least}` : `at most ${most}`;
    return report.fail('bad-value', `A value here must be ${rule}, not ${quoted(written.text)}.`, written);
  });
  const before = part(head, 0, first.start - head.start);
  const { name, hue } = takeColor(/[:,]$/.test(before.text) ? part(before, 0, -1) : before, report);
  return { name, label: reader.label(name), hue, values };
}

/** Every line of the diagram as a row of `count` values. */
export function readRows(reader: DgmoReader, count: number, bounds?: Bounds): Row[] {
  const lines = flatLines(reader.body);
  reader.report.limit('nodes', lines.length);
  reader.report.limit('edges', lines.length * count);
  const rows: Row[] = [];
  reader.each(lines, (line) => rows.push(readRow(line, count, reader, bounds)));
  reader.require(rows.length, 'rows of data, such as "Apples 12"');
  return rows;
}

/** The names after an option, parted by commas, and those indented under it. `spaced` lets spaces part them too. */
export function namesOf(option: Option | undefined, spaced = false): Slice[] {
  if (!option) return [];
  const { value, block } = option;
  const inline = spaced && !value.text.includes(',') ? wordsOf(value) : listOf(value);
  return [...inline, ...block.map((line) => (line.text.endsWith(',') ? part(line, 0, -1) : line))];
}
