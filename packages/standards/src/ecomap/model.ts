import type { DiagramBase } from '@inkfence/core/extend';
import type { Family } from '../genogram/model.js';
import type { Flow } from '../marks/tie.js';

/** The person or household in the middle, or something in their life. */
export interface System {
  readonly id: string;
  readonly label: string;
  readonly category?: string;
  /** Secondary text, such as an age. */
  readonly note?: string;
  readonly size?: 'small' | 'medium' | 'large';
  readonly square?: boolean;
}

export type LinkKind =
  'strong' | 'moderate' | 'ordinary' | 'tenuous' | 'stressful' | 'strong-stressful' | 'conflictual' | 'broken';

/** Each end is the centre, a system or a member of the household. */
export interface Link {
  readonly from: string;
  readonly to: string;
  readonly kind: LinkKind;
  /** Which way energy or resources flow. */
  readonly flow: Flow;
  readonly label?: string;
}

export interface EcomapDiagram extends DiagramBase {
  readonly kind: 'ecomap';
  readonly center: System;
  /** The people drawn as a genogram inside the centre. */
  readonly household?: Family;
  /** Clockwise from the top. */
  readonly systems: readonly System[];
  readonly links: readonly Link[];
  /** Whether the lines that it uses are explained under it. */
  readonly key: boolean;
}
