import type { Shape } from '../../model/shape.js';
import type { Color } from '../../model/style.js';
import type { Slice } from '../../source/span.js';

/** What a type is for, which decides its attributes. */
export type Role = 'shape' | 'arrow' | 'note' | 'activation' | 'fragment' | 'stroke' | 'text' | 'diagram';

/** Checked attributes, under the names that authors write. */
export interface Attributes {
  readonly color?: Color;
  readonly fill_color?: Color;
  readonly background_color?: Color;
  readonly width?: number;
  readonly rounded?: number;
  readonly padding?: number;
  readonly content_padding?: number;
  readonly font_size?: number;
  readonly font_family?: Slice;
  readonly font_weight?: Slice;
  readonly align?: Slice;
  readonly layout_engine?: Slice;
  /** A relation's routing. A stroke's `style` is kept as `dash`. */
  readonly style?: Slice;
  readonly dash?: readonly number[];
  readonly on?: readonly Slice[];
  readonly stroke?: Attributes;
  readonly border_stroke?: Attributes;
  readonly separator_stroke?: Attributes;
  readonly lifeline?: Attributes;
  readonly text?: Attributes;
  readonly operation_label_text?: Attributes;
  readonly section_title_text?: Attributes;
}

export interface Type {
  readonly role: Role;
  /** The name of the built-in type that it extends. */
  readonly base: string;
  readonly attributes: Attributes;
}

export type Field =
  | { readonly takes: 'color' | 'font' | 'dash' | 'names' }
  /** A number past these bounds could not be drawn. */
  | { readonly takes: 'float'; readonly least: number; readonly most: number }
  /** With `drawn`, that choice is what the picture always shows. */
  | { readonly takes: 'choice'; readonly choices: readonly string[]; readonly drawn?: string }
  | { readonly takes: 'group'; readonly role: 'stroke' | 'text' };

const COLOR: Field = { takes: 'color' };
const STROKE: Field = { takes: 'group', role: 'stroke' };
const TEXT: Field = { takes: 'group', role: 'text' };
const CAP: Field = { takes: 'choice', choices: ['butt', 'round', 'square'], drawn: 'butt' };
const JOIN: Field = { takes: 'choice', choices: ['miter', 'round', 'bevel'], drawn: 'miter' };

function float(least: number, most: number): Field {
  return { takes: 'float', least, most };
}

function choice(...choices: string[]): Field {
  return { takes: 'choice', choices };
}

/** For each role: what it is called in a message, and its attributes. */
export const ROLES: Readonly<
  Record<Role, { readonly noun: string; readonly fields: Readonly<Record<string, Field>> }>
> = {
  shape: { noun: 'a component', fields: { fill_color: COLOR, rounded: float(0, 1000), stroke: STROKE, text: TEXT } },
  arrow: {
    noun: 'a relation',
    fields: { stroke: STROKE, text: TEXT, style: choice('straight', 'curved', 'orthogonal') },
  },
  note: {
    noun: 'a note',
    fields: {
      on: { takes: 'names' },
      align: choice('over', 'left', 'right', 'top', 'bottom'),
      background_color: COLOR,
      stroke: STROKE,
      text: TEXT,
    },
  },
  activation: { noun: 'an activation', fields: { fill_color: COLOR, stroke: STROKE } },
  fragment: {
    noun: 'a fragment',
    fields: {
      border_stroke: STROKE,
      separator_stroke: STROKE,
      background_color: COLOR,
      content_padding: float(0, 200),
      operation_label_text: TEXT,
      section_title_text: TEXT,
    },
  },
  stroke: {
    noun: 'a stroke',
    fields: {
      color: COLOR,
      width: float(0, 24),
      style: { takes: 'dash' },
      cap: CAP,
      line_cap: CAP,
      join: JOIN,
      line_join: JOIN,
    },
  },
  text: {
    noun: 'a text',
    fields: {
      font_size: float(4, 200),
      font_family: { takes: 'font' },
      font_weight: choice('normal', 'bold'),
      color: COLOR,
      background_color: COLOR,
      padding: float(0, 8),
    },
  },
  diagram: {
    noun: 'a diagram',
    fields: { background_color: COLOR, layout_engine: choice('basic', 'sugiyama'), lifeline: STROKE },
  },
};

export const SHAPES: ReadonlyMap<string, { readonly shape?: Shape; readonly holds: boolean }> = new Map([
  ['Rectangle', { holds: true }],
  ['Oval', { shape: 'ellipse', holds: true }],
  ['Component', { shape: 'component', holds: true }],
  ['Actor', { shape: 'actor', holds: false }],
  ['Entity', { shape: 'entity', holds: false }],
  ['Control', { shape: 'control', holds: false }],
  ['Interface', { shape: 'interface', holds: false }],
  ['Boundary', { shape: 'boundary', holds: false }],
]);

/** The built-in type that stands where none is named. */
export const DEFAULT_TYPES: Readonly<Record<Role, string>> = {
  shape: 'Rectangle',
  arrow: 'Arrow',
  note: 'Note',
  activation: 'Activate',
  fragment: 'Fragment',
  stroke: 'Stroke',
  text: 'Text',
  diagram: 'Diagram',
};

export function builtInTypes(): Map<string, Type> {
  const others = ['arrow', 'note', 'activation', 'fragment', 'stroke', 'text'] as const;
  const types = [
    ...[...SHAPES.keys()].map((base): Type => ({ role: 'shape', base, attributes: {} })),
    ...others.map((role): Type => ({ role, base: DEFAULT_TYPES[role], attributes: {} })),
  ];
  return new Map(types.map((type) => [type.base, type]));
}
