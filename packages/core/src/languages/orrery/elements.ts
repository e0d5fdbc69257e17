import type { Slice, Span } from '../../source/span.js';
import type { Attributes, Type } from './schema.js';

export interface Component {
  readonly kind: 'component';
  readonly name: Slice;
  readonly label: string;
  readonly type: Type;
  readonly body: readonly Element[];
  readonly embedded?: Sheet;
}

export interface Relation {
  readonly kind: 'relation';
  readonly left: Slice;
  readonly arrow: Slice;
  readonly right: Slice;
  readonly label: string;
  readonly attributes: Attributes;
}

export interface Note {
  readonly kind: 'note';
  readonly keyword: Span;
  readonly text: string;
  readonly attributes: Attributes;
}

/** The block form is read as a pair of these around its contents. */
export interface Activation {
  readonly kind: 'activate' | 'deactivate';
  readonly keyword: Span;
  readonly target: Slice;
  readonly attributes: Attributes;
}

export interface Section {
  /** `alt`, `else`, or the operation of a `fragment`; empty for its later sections. */
  readonly operator: string;
  readonly title: string;
  readonly background?: Attributes['background_color'];
  readonly body: readonly Element[];
}

export interface Fragment {
  readonly kind: 'fragment';
  readonly keyword: Span;
  readonly sections: readonly Section[];
  readonly attributes: Attributes;
}

/** A statement, with its type resolved. */
export type Element = Component | Relation | Note | Activation | Fragment;

/** The text's diagram, or one embedded in a component. */
export interface Sheet {
  readonly kind: 'component' | 'sequence';
  readonly keyword: Span;
  readonly attributes: Attributes;
  readonly body: readonly Element[];
}
