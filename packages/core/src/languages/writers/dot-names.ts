import type { Curve, Head, LineKind } from '../../model/base.js';
import type { Shape } from '../../model/shape.js';

/** Graphviz's names for what it has of the model. A shape's second word is a style. */

export const DOT_SHAPES: Readonly<Partial<Record<Shape, readonly [shape: string, style?: string]>>> = {
  rectangle: ['box'],
  rounded: ['box', 'rounded'],
  text: ['plaintext'],
  note: ['note'],
  folder: ['folder'],
  component: ['component'],
  cube: ['box3d'],
  diamond: ['diamond'],
  choice: ['diamond'],
  pentagon: ['pentagon'],
  house: ['house'],
  'inverted-house': ['invhouse'],
  star: ['star'],
  hexagon: ['hexagon'],
  octagon: ['octagon'],
  'lean-right': ['parallelogram'],
  trapezoid: ['trapezium'],
  'inverted-trapezoid': ['invtrapezium'],
  triangle: ['triangle'],
  'inverted-triangle': ['invtriangle'],
  circle: ['circle'],
  'double-circle': ['doublecircle'],
  ellipse: ['ellipse'],
  cylinder: ['cylinder'],
  start: ['point'],
  junction: ['point'],
};

/** What stands in for a shape that Graphviz lacks, where a box would not do. */
export const NEAREST_SHAPES: Readonly<Partial<Record<Shape, Shape>>> = {
  stadium: 'rounded',
  'lean-left': 'lean-right',
  'lined-cylinder': 'cylinder',
  'horizontal-cylinder': 'cylinder',
  document: 'note',
  cloud: 'ellipse',
  stop: 'double-circle',
};

export const DOT_HEADS: Readonly<Partial<Record<Head, string>>> = {
  none: 'none',
  arrow: 'normal',
  'open-arrow': 'vee',
  'half-left': 'lnormal',
  'half-right': 'rnormal',
  'open-half-left': 'lvee',
  'open-half-right': 'rvee',
  dot: 'dot',
  ring: 'odot',
  triangle: 'onormal',
  'solid-triangle': 'normal',
  'inverted-arrow': 'inv',
  diamond: 'diamond',
  'hollow-diamond': 'odiamond',
  box: 'box',
  'hollow-box': 'obox',
  tee: 'tee',
  many: 'crow',
  one: 'teetee',
  'zero-or-one': 'teeodot',
  'one-or-more': 'crowtee',
  'zero-or-more': 'crowodot',
};

export const DOT_LINES: Readonly<Record<LineKind, string | undefined>> = {
  solid: undefined,
  dashed: 'dashed',
  dotted: 'dotted',
  thick: 'bold',
  invisible: 'invis',
};

export const DOT_SPLINES: Readonly<Record<Curve, string | undefined>> = {
  rounded: undefined,
  sharp: 'ortho',
  curved: 'spline',
  straight: 'line',
};
