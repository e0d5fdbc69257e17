import type { DiagramBase } from './base.js';
import type { Label } from './label.js';
import type { Style } from './style.js';

/** The bits from `first` to `last`, both included. */
export interface PacketField {
  readonly first: number;
  readonly last: number;
  readonly label: Label;
}

/** Named ranges of bits, in rows of a fixed length. */
export interface PacketDiagram extends DiagramBase {
  readonly kind: 'packet';
  /** In order, and never overlapping. Bits between two fields are unassigned. */
  readonly fields: readonly PacketField[];
  readonly bitsPerRow: number;
  readonly showBits: boolean;
  /** Whether each row starts at its right end, as registers are drawn. */
  readonly descending?: boolean;
  /** Least sizes and gaps, in pixels. */
  readonly bitWidth?: number;
  readonly rowHeight?: number;
  readonly gapX?: number;
  readonly gapY?: number;
  readonly fieldStyle?: Style;
  readonly firstBitStyle?: Style;
  readonly lastBitStyle?: Style;
}
