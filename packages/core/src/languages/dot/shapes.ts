import type { Shape } from '../../model/shape.js';
import type { Notices } from '../../source/notices.js';
import { quoted } from '../../source/reporter.js';
import { didYouMean } from '../../source/suggest.js';
import { type Attributes, numberIn, valueIn } from './attributes.js';

/** Each outline, with the names that DOT has for it. */
const DRAWN: Readonly<Partial<Record<Shape, string>>> = {
  rectangle: 'box rect rectangle square record',
  rounded: 'mrecord',
  ellipse: 'ellipse oval',
  circle: 'circle',
  'double-circle': 'doublecircle',
  junction: 'point',
  text: 'plaintext plain none',
  diamond: 'diamond',
  triangle: 'triangle',
  'inverted-triangle': 'invtriangle',
  trapezoid: 'trapezium',
  'inverted-trapezoid': 'invtrapezium',
  'lean-right': 'parallelogram',
  house: 'house',
  'inverted-house': 'invhouse',
  pentagon: 'pentagon',
  hexagon: 'hexagon',
  octagon: 'octagon',
  star: 'star',
  cylinder: 'cylinder',
  note: 'note',
  folder: 'folder tab',
  cube: 'box3d',
  component: 'component',
};

/** Shapes that have no outline of their own here, under the DOT name of the nearest. */
const NEAREST: Readonly<Record<string, string>> = {
  ellipse: 'egg',
  circle: 'mcircle',
  diamond: 'mdiamond',
  octagon: 'septagon doubleoctagon tripleoctagon',
  plaintext: 'underline',
  box:
    'msquare promoter cds terminator utr primersite restrictionsite fivepoverhang threepoverhang noverhang assembly ' +
    'signature insulator ribosite rnastab proteasesite proteinstab rpromoter rarrow larrow lpromoter epsf custom',
};

/** By the number of sides, from three. One with more is near enough an ellipse. */
const POLYGONS: readonly Shape[] = ['triangle', 'rectangle', 'pentagon', 'hexagon', 'octagon', 'octagon'];

function keyOf<Key extends string>(table: Readonly<Partial<Record<Key, string>>>, name: string): Key | undefined {
  return (Object.keys(table) as Key[]).find((key) => table[key]?.split(' ').includes(name));
}

/** The outline that `shape` and `sides` name, if they name one. */
export function shapeIn(attributes: Attributes, notices: Notices): Shape | undefined {
  const value = valueIn(attributes, 'shape');
  if (!value) return undefined;
  const name = value.text.trim().toLowerCase();
  if (name === 'polygon') {
    const sides = Math.round(numberIn(attributes, 'sides', [3, 100], notices) ?? 4);
    if (sides === 7 || sides > 8)
      notices.noEffect('A polygon of 7 sides, or of more than 8, is drawn as the nearest shape.', value);
    return POLYGONS[sides - 3] ?? 'ellipse';
  }
  const nearest = keyOf(NEAREST, name);
  if (nearest) notices.noEffect(`The shape ${quoted(value.text)} is drawn as "${nearest}".`, value);
  const shape = keyOf(DRAWN, nearest ?? name);
  if (shape) return shape;
  const hint = (): string | undefined => didYouMean(name, Object.values(DRAWN).join(' ').split(' '));
  notices.warn('unknown-shape', `There is no shape ${quoted(value.text)}; a box is drawn.`, value, hint);
  return 'rectangle';
}
