import type { DiagramBase, Span } from '@inkfence/core/extend';
import type { SymbolName } from './symbols.js';

export interface Device {
  readonly id: string;
  readonly type: SymbolName | 'bus';
  readonly label: string;
  readonly rating?: string;
  /** As written: `11 kV`, or `11 kV/400 V` for a transformer. */
  readonly voltage?: string;
  readonly note?: string;
  /** Whether a switching device is normally open. */
  readonly open?: boolean;
  readonly span: Span;
}

/** A conductor. Power flows from `from` to `to`, unless it is part of a tie between two buses. */
export interface Conductor {
  readonly from: string;
  readonly to: string;
  readonly directed: boolean;
  /** Its cable and its label. */
  readonly label?: string;
}

export interface SldDiagram extends DiagramBase {
  readonly kind: 'sld';
  readonly devices: readonly Device[];
  readonly conductors: readonly Conductor[];
}
