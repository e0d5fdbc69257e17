import type { Schema } from '../../packages/core/src/languages/json/schema.js';

/** What the model's types cannot say. Stored documents rely on it: a range may widen, but never narrow. */

/** A property, with the named type that holds it and its own line of source. */
export interface Field {
  readonly owner: string;
  readonly name: string;
  readonly declaration: string;
}

function between(minimum: number, maximum: number): Schema {
  return { type: 'number', minimum, maximum };
}

function whole(minimum: number, maximum: number): Schema {
  return { type: 'integer', minimum, maximum };
}

const LARGEST_AMOUNT = 1e100;
/** Milliseconds at the start of the year 0 and of the year 10000. */
const TIME = between(-62_167_219_200_000, 253_402_300_800_000);
const PIXELS = between(0, 10_000);

/** Each rule with the fields that it is for, as `name`, `Owner.name` or `Owner.*`. Any other number is in pixels. */
const NUMBERS: readonly (readonly [Schema, string])[] = [
  [{ type: 'number' }, 'Geometry.* PlacedBox.* PlacedEdge.*'],
  [
    between(-LARGEST_AMOUNT, LARGEST_AMOUNT),
    'ConceptItem.value values range min max yReach PlotPoint.x PlotPoint.y Trace.*',
  ],
  [between(0, LARGEST_AMOUNT), 'value VennSet.size VennOverlap.size PlotPoint.size KanbanColumn.limit'],
  [between(-1_000_000, 1_000_000), 'GraphNode.x GraphNode.y score'],
  [between(0, 1), 'opacity fillOpacity ringOpacity alpha progress hole tension QuadrantPoint.x QuadrantPoint.y'],
  [between(0, 10), 'labelPosition spokeScale labelScale standOff GridBadge.size'],
  [between(0.01, 100), 'scale'],
  [between(1, 200), 'fontSize'],
  [between(0, 100), 'strokeWidth lineWidth borderWidth Ruling.width'],
  [between(1, 10_000), 'wrapWidth'],
  [between(0.001, 1_000_000), 'ConceptItem.span'],
  [whole(0, 1_000_000), 'hue GraphHue.* actors first last fromCell toCell XyBand.from XyBand.to'],
  [between(-1, 10_000), 'GridPlace.column GridPlace.row'],
  [whole(0, 10_000), 'GridExtent.*'],
  [whole(1, 3), 'labelReach'],
  [whole(1, 10_000), 'GridPlace.span bitsPerRow GanttAxis.count'],
  [whole(0, 100), 'rings GraphEdge.length Arrangement.columns'],
  [whole(0, 20), 'precision'],
  [whole(0, 6), 'weekdays weekStart'],
  [whole(1, 6), 'level'],
  [whole(-1_000_000, 3_000_000), 'DaysOff.dates DaysOff.exceptions'],
];

/** What a hand-written document may leave out, though the model always has it. */
const DEFAULTS: Readonly<Record<string, unknown>> = {
  'GraphDiagram.type': 'flowchart',
  'GraphDiagram.direction': 'TB',
  'SequenceDiagram.type': 'sequence',
  groups: [],
  edges: [],
  children: [],
  line: 'solid',
  fromHead: 'none',
  toHead: 'arrow',
};

/** From the most particular to the most general. */
function keysOf({ owner, name }: Field): string[] {
  return [`${owner}.${name}`, `${owner}.*`, name];
}

export function numberRule(field: Field): Schema {
  if (/\bTime\b/.test(field.declaration)) return TIME;
  const rules = keysOf(field).map((key) => NUMBERS.find(([, fields]) => fields.split(' ').includes(key))?.[0]);
  return rules.find(Boolean) ?? PIXELS;
}

export function stringRule({ name, declaration }: Field): Schema {
  if (/\bColor\b/.test(declaration)) return { type: 'string', format: 'color' };
  if (name === 'href') return { type: 'string', format: 'link' };
  return name === 'image' ? { type: 'string', format: 'image' } : { type: 'string' };
}

export function defaultOf(field: Field): unknown {
  return DEFAULTS[keysOf(field).find((key) => Object.hasOwn(DEFAULTS, key)) ?? ''];
}
