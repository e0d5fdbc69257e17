import type { Head } from '../../../model/base.js';
import type { SequenceMessage } from '../../../model/sequence.js';
import { type Slice, subSlice, trimSlice } from '../../../source/span.js';

/** What follows the dashes, and what goes before them. */
const TO_HEADS: ReadonlyMap<string, Head> = new Map([
  ['>>', 'arrow'],
  ['>', 'none'],
  ['x', 'cross'],
  [')', 'open-arrow'],
  ['|\\', 'half-left'],
  ['|/', 'half-right'],
  ['\\\\', 'open-half-left'],
  ['//', 'open-half-right'],
]);
const FROM_HEADS: ReadonlyMap<string, Head> = new Map([
  ['<<', 'arrow'],
  ['/|', 'half-left'],
  ['\\|', 'half-right'],
  ['//', 'open-half-left'],
  ['\\\\', 'open-half-right'],
]);

/** In the order tried. `-x` comes last, because it also occurs in names such as `aws-xray`. */
const ARROWS = [
  /(?<before><<)?(?<dashes>--?)(?<after>>>|>|\)|\|\\|\|\/|\\\\|\/\/)/,
  /(?<before>\/\||\\\||\/\/|\\\\)(?<dashes>--?)/,
  /(?<dashes>--?)(?<after>x)/i,
];
const CENTRAL = '()';

/** The part of a message before its colon. */
export interface Signal {
  readonly from: Slice;
  readonly to: Slice;
  readonly arrow: Pick<SequenceMessage, 'line' | 'fromHead' | 'toHead' | 'fromCentral' | 'toCentral'>;
  /** `+` activates the receiver and `-` deactivates the sender. */
  readonly activation?: Slice;
}

/** Splits `A->>+B` at its arrow; nothing if it has none. Either name may be empty. */
export function readSignal(written: Slice): Signal | undefined {
  const match = ARROWS.map((pattern) => pattern.exec(written.text)).find(Boolean);
  if (!match) return undefined;
  const { before = '', dashes, after = '' } = match.groups ?? {};
  const sender = trimSlice(subSlice(written, 0, match.index));
  const fromCentral = sender.text.endsWith(CENTRAL);

  let to = trimSlice(subSlice(written, match.index + match[0].length));
  const take = (pattern: RegExp): Slice | undefined => {
    const length = pattern.exec(to.text)?.[0].length;
    if (!length) return undefined;
    const taken = subSlice(to, 0, length);
    to = trimSlice(subSlice(to, length));
    return taken;
  };
  const toCentral = take(/^\(\)/);
  const activation = take(/^[+-]/);
  return {
    from: fromCentral ? trimSlice(subSlice(sender, 0, sender.text.length - CENTRAL.length)) : sender,
    to,
    activation,
    arrow: {
      line: dashes === '--' ? 'dashed' : 'solid',
      fromHead: FROM_HEADS.get(before) ?? 'none',
      toHead: TO_HEADS.get(after.toLowerCase()) ?? 'none',
      ...(fromCentral && { fromCentral }),
      ...(toCentral && { toCentral: true }),
    },
  };
}
