import type { PacketDiagram, PacketField } from '../../../model/packet.js';
import { Scanner } from '../../../source/scanner.js';
import { unquote } from '../../../source/span.js';
import type { MermaidFamily } from '../family.js';
import type { MermaidReader } from '../reader.js';
import { variableStyle } from '../variable-style.js';

const DEFAULT_BITS_PER_ROW = 32;
const MAX_BITS_PER_ROW = 256;
const MAX_BIT = 2 ** 40;

function readNumber(scanner: Scanner, what: string): number {
  scanner.skipSpaces();
  const digits = scanner.expect(/\d+/y, what, 'Write a field as 0-15: "Name", or as +16: "Name".');
  if (Number(digits.text) > MAX_BIT) scanner.report.fail('limit', `Bits are counted up to ${MAX_BIT}.`, digits);
  scanner.skipSpaces();
  return Number(digits.text);
}

/** `3`, `3-7` or `+5`. `next` is the first bit that no field has taken. */
function readRange(scanner: Scanner, next: number): Pick<PacketField, 'first' | 'last'> {
  const { report, offset } = scanner;
  if (scanner.eat('+')) {
    const count = readNumber(scanner, 'a number of bits');
    if (count === 0) report.fail('bad-range', 'A field needs at least one bit.', scanner.since(offset));
    return { first: next, last: next + count - 1 };
  }
  const first = readNumber(scanner, 'a bit number');
  const last = scanner.eat('-') ? readNumber(scanner, 'the last bit of the field') : first;
  const span = scanner.since(offset);
  if (last < first) report.fail('bad-range', 'This field ends before it starts.', span, `Write ${last}-${first}.`);
  if (first < next) report.fail('bad-range', `Bit ${first} comes too early.`, span, `The next free bit is ${next}.`);
  if (first > next) report.warn('bit-gap', `No field has the bits from ${next} to ${first - 1}.`, span);
  return { first, last };
}

function parse(reader: MermaidReader): PacketDiagram {
  const { report } = reader;
  const fields: PacketField[] = [];
  reader.eachLine((line) => {
    report.limit('nodes', fields.length + 1, line);
    const scanner = new Scanner(line, report);
    const range = readRange(scanner, (fields.at(-1)?.last ?? -1) + 1);
    scanner.expect(':', '":" after the bits');
    const name = scanner.takeLine();
    if (!name.text) scanner.expected('the name of the field');
    const text = name.text.replace(/\\(["'])/g, '$1');
    const inside = unquote({ ...name, text }, `"'`);
    if (inside.text === text && text.startsWith('"') && !text.includes('"', 1)) {
      report.fail('syntax', 'This " is never closed.', name);
    }
    fields.push({ ...range, label: reader.label(inside) });
  });

  const config = reader.config.under('packet');
  const variables = reader.config.under('themeVariables.packet');
  const block = { fill: 'blockFillColor', stroke: 'blockStrokeColor', strokeWidth: 'blockStrokeWidth' };
  return {
    kind: 'packet',
    type: 'packet',
    fields,
    bitsPerRow: Math.round(config.number('bitsPerRow', 1, MAX_BITS_PER_ROW) ?? DEFAULT_BITS_PER_ROW),
    showBits: config.boolean('showBits') ?? true,
    descending: config.choice('bitOrder', ['ascending', 'descending']) === 'descending',
    bitWidth: config.number('bitWidth', 1, 400),
    rowHeight: config.number('rowHeight', 1, 400),
    gapX: config.number('paddingX', 0, 100),
    gapY: config.number('paddingY', 0, 100),
    fieldStyle: variableStyle(variables, { ...block, color: 'labelColor', fontSize: 'labelFontSize' }, report),
    firstBitStyle: variableStyle(variables, { color: 'startByteColor', fontSize: 'byteFontSize' }, report),
    lastBitStyle: variableStyle(variables, { color: 'endByteColor', fontSize: 'byteFontSize' }, report),
  };
}

export const packet: MermaidFamily = { keywords: ['packet'], parse };
