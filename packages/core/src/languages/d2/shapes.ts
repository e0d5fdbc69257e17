import type { Shape } from '../../model/shape.js';
import type { Properties } from './properties.js';

/** The shapes that decide what the keys inside them mean, or that are more than an outline. */
export type Special = 'sql_table' | 'class' | 'sequence_diagram' | 'image' | 'code' | 'hierarchy';

export const SHAPES: Readonly<Record<string, Shape | Special>> = {
  rectangle: 'rectangle',
  square: 'rectangle',
  page: 'note',
  parallelogram: 'lean-right',
  document: 'document',
  cylinder: 'cylinder',
  queue: 'horizontal-cylinder',
  package: 'folder',
  step: 'ribbon',
  callout: 'note',
  stored_data: 'stored-data',
  person: 'person',
  'c4-person': 'person',
  diamond: 'diamond',
  oval: 'ellipse',
  circle: 'circle',
  hexagon: 'hexagon',
  cloud: 'cloud',
  text: 'text',
  code: 'code',
  image: 'image',
  sql_table: 'sql_table',
  class: 'class',
  sequence_diagram: 'sequence_diagram',
  hierarchy: 'hierarchy',
};

const SPECIALS: readonly string[] = ['sql_table', 'class', 'sequence_diagram', 'image', 'code', 'hierarchy'];

/** The styles that turn one outline into another. On any other shape they go unread, and so get a warning. */
const VARIANTS: readonly (readonly [style: string, from: Shape, to: Shape])[] = [
  ['multiple', 'rectangle', 'stacked-rectangle'],
  ['multiple', 'document', 'stacked-document'],
  ['3d', 'rectangle', 'cube'],
  ['double-border', 'rectangle', 'subroutine'],
  ['double-border', 'circle', 'double-circle'],
  ['double-border', 'ellipse', 'double-circle'],
];

export function shapeOf(properties: Properties): Shape | Special | undefined {
  return properties.choice('shape', SHAPES, 'unknown-shape');
}

function isOutline(shape: Shape | Special | undefined): shape is Shape {
  return shape !== undefined && !SPECIALS.includes(shape);
}

/** The outline of a shape that holds nothing. Markdown has none, unless one is asked for. */
export function outlineOf(properties: Properties, isMarkdown = false): Shape | undefined {
  const asked = shapeOf(properties);
  const written = properties.get('shape');
  if (written?.text.toLowerCase() === 'callout')
    properties.reading.notices.noEffect('A callout is drawn as a note.', written);
  const shape = isOutline(asked) ? asked : isMarkdown ? 'text' : undefined;
  const variant = VARIANTS.find(
    ([style, from]) => from === (shape ?? 'rectangle') && properties.flag(`style.${style}`),
  );
  return variant?.[2] ?? shape;
}
