import type { DiagramBase } from '@inkfence/core/extend';

/** A stretch of a wave in one state. Times are in cycles. */
export interface Segment {
  /** Its wave character, such as `1`, `p` or `=`. */
  readonly state: string;
  readonly start: number;
  readonly end: number;
  /** The value on a bus. */
  readonly data?: string;
}

export interface Signal {
  readonly name: string;
  readonly segments: readonly Segment[];
  /** The cycles that one wave character lasts. */
  readonly period: number;
  /** The times at which the wave is broken to show that time is left out. */
  readonly gaps: readonly number[];
  /** Whether a spacer comes before it. */
  readonly spaced: boolean;
}

/** A run of signals under one name; `first` and `last` are places in the list of signals. */
export interface SignalGroup {
  readonly name: string;
  readonly first: number;
  readonly last: number;
  /** 0 for a group that no other holds. */
  readonly depth: number;
}

/** A moment on a signal, by its place in the list. */
export interface Moment {
  readonly signal: number;
  readonly time: number;
}

export interface Arrow {
  readonly from: Moment;
  readonly to: Moment;
  readonly heads: 'none' | 'end' | 'both';
  readonly curved: boolean;
  readonly label?: string;
}

export interface TimingDiagram extends DiagramBase {
  readonly kind: 'timing';
  readonly signals: readonly Signal[];
  readonly groups: readonly SignalGroup[];
  readonly arrows: readonly Arrow[];
  /** The width of a cycle, as a multiple of the usual. */
  readonly hscale: number;
  /** The number of the first cycle, if cycles are numbered. */
  readonly tick?: number;
}
