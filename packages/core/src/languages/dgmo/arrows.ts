import type { NamedHue } from '../../model/hue.js';
import type { Reporter } from '../../source/reporter.js';
import { type Slice, subSlice } from '../../source/span.js';
import { takeColor } from './colors.js';
import { part } from './text.js';

const TIP = /[-~]>/g;
/** Where a labelled arrow starts: at a dash or tilde that opens a word. */
const TAIL = /(?<=^|[\s\])])(?:<[-~]|[-~](?!\s))|<[-~]/;
/** A name in brackets, which may hold dashes and arrows of its own. The bound keeps a long line linear. */
const ENCLOSED =
  /\s{0,80}(?:\[.{0,500}?\]|\(.{0,500}?\)|<(?![-~]).{0,500}?[^-~]>|\/.{0,500}?\/|".{0,500}?")(?=\s{0,80}(?:$|<?[-~]))/y;

export interface Arrow {
  /** Empty when it has none. */
  readonly label: Slice;
  readonly hue?: NamedHue;
  readonly isAsync: boolean;
  readonly isMutual: boolean;
  /** What follows it, up to the next arrow. It may be empty. */
  readonly target: Slice;
  readonly written: Slice;
}

/** `A -label-> B ~> C`. The source is empty when the line opens with an arrow, and is all of a line without one. */
export interface Chain {
  readonly source: Slice;
  readonly arrows: readonly Arrow[];
}

/** The next arrow that starts at or after `from`. */
function nextArrow(line: Slice, from: number): Slice | undefined {
  ENCLOSED.lastIndex = from;
  const start = ENCLOSED.test(line.text) ? ENCLOSED.lastIndex : from;
  TIP.lastIndex = start;
  const tip = TIP.exec(line.text)?.index;
  if (tip === undefined) return undefined;
  const tail = TAIL.exec(line.text.slice(start, tip + 2))?.index;
  return subSlice(line, tail === undefined ? tip : start + tail, tip + 2);
}

export function readChain(line: Slice, report: Reporter): Chain {
  const found: Slice[] = [];
  for (let arrow = nextArrow(line, 0); arrow; arrow = nextArrow(line, arrow.end - line.start)) {
    found.push(arrow);
    report.limit('edges', found.length, arrow);
  }
  const startOf = (index: number): number => (found[index]?.start ?? line.end) - line.start;
  const arrows = found.map((written, index): Arrow => {
    const isMutual = written.text.startsWith('<');
    const { name: label, hue } = takeColor(part(written, isMutual ? 2 : 1, -2), report);
    const target = part(line, written.end - line.start, startOf(index + 1));
    return { label, hue, isAsync: written.text.endsWith('~>'), isMutual, target, written };
  });
  return { source: part(line, 0, startOf(0)), arrows };
}

/** What an arrow points at. */
export function targetOf({ target, written }: Arrow, report: Reporter): Slice {
  if (target.text.startsWith('>')) report.fail('syntax', 'An arrow has one tip: write "->" or "~>".', written);
  return target.text ? target : report.fail('syntax', 'Expected a name after this arrow.', written);
}
