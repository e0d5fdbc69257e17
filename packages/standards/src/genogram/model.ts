import type { DiagramBase, Span } from '@inkfence/core/extend';
import type { Flow } from '../marks/tie.js';
import type { TieKind } from './ties.js';

export type Sex = 'male' | 'female' | 'unknown';
export type Status = 'deceased' | 'pregnancy' | 'stillborn' | 'miscarriage' | 'abortion';
export type Region = 'full' | `half-${'left' | 'right' | 'top' | 'bottom'}` | `quad-${'tl' | 'tr' | 'bl' | 'br'}`;

/** An illness or an addiction, shown by filling part of the symbol. */
export interface Condition {
  readonly name: string;
  readonly region?: Region;
}

export interface Person {
  readonly id: string;
  readonly label: string;
  readonly sex: Sex;
  readonly born?: number;
  readonly died?: number;
  readonly age?: number;
  readonly status?: Status;
  /** Whether this is the person whom the genogram is about. */
  readonly index?: boolean;
  readonly descent?: 'adopted' | 'foster';
  readonly twin?: 'fraternal' | 'identical';
  readonly note?: string;
  readonly conditions: readonly Condition[];
}

export type UnionKind = 'married' | 'divorced' | 'separated' | 'cohabiting' | 'engaged' | 'consanguineous';

/** A couple or a single parent, with their children. All are named by id. */
export interface Union {
  readonly partners: readonly string[];
  /** Absent for a single parent. */
  readonly kind?: UnionKind;
  readonly label?: string;
  readonly children: readonly string[];
  readonly span: Span;
}

export interface Tie {
  readonly from: string;
  readonly to: string;
  readonly kind: TieKind;
  readonly flow: Flow;
  readonly label?: string;
}

export interface Family {
  readonly people: readonly Person[];
  readonly unions: readonly Union[];
  readonly ties: readonly Tie[];
}

export interface GenogramDiagram extends DiagramBase, Family {
  readonly kind: 'genogram';
  /** Whether the lines and fills that it uses are explained under it. */
  readonly key: boolean;
}
