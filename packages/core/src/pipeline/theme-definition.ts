import { SHAPES } from '../scene/shapes/index.js';
import { parseColor } from '../source/color-syntax.js';
import { quoted } from '../source/reporter.js';
import { isRecord } from '../source/settings.js';
import { didYouMean } from '../source/suggest.js';
import type { Customisation } from '../theme/customise.js';
import { BORDER_STYLES, FILL_STYLES, SHADOW_STYLES } from '../theme/definition.js';
import { ROLES } from '../theme/scheme.js';

/** Told of each part of a theme that cannot be used. */
export type Complain = (message: string, hint?: string) => void;

interface Field {
  readonly expected: string;
  readonly words?: readonly string[];
  read(value: unknown): unknown;
}

const MAX_HUES = 64;

function range(min: number, max: number): Field {
  return {
    expected: `a number from ${min} to ${max}`,
    read: (value) => (typeof value === 'number' && value >= min && value <= max ? value : undefined),
  };
}

function choice(words: readonly string[], expected = `one of ${words.join(', ')}`): Field {
  return { expected, words, read: (value) => words.find((word) => word === value) };
}

function color(value: unknown): string | undefined {
  return typeof value === 'string' ? parseColor(value) : undefined;
}

const PALETTE: Field = {
  expected: `a list of 1 to ${MAX_HUES} CSS colours`,
  read(value: unknown): unknown {
    const colors = Array.isArray(value) && value.length <= MAX_HUES ? value.map(color) : [];
    return colors.length && colors.every(Boolean) ? colors : undefined;
  },
};

const COLORS = new Map<string, Field>(ROLES.map((role) => [role, { expected: 'a CSS colour', read: color }]));
const FIELDS = new Map<string, Field>([
  ['colors', { expected: 'an object of colours by role', read: (value) => (isRecord(value) ? value : undefined) }],
  ['palette', PALETTE],
  ['radius', range(0, 32)],
  ['spacing', range(2, 12)],
  ['fontFamily', { expected: 'text', read: (value) => (typeof value === 'string' ? value : undefined) }],
  ['fontSize', range(8, 48)],
  ['nodeShape', choice(Object.keys(SHAPES), 'the name of a shape')],
  ['borderStyle', choice(BORDER_STYLES)],
  ['fillStyle', choice(FILL_STYLES)],
  ['shadowStyle', choice(SHADOW_STYLES)],
]);

/** Every value of a theme definition, as a dotted path. */
export const DEFINITION_PATHS: readonly string[] = [
  'extends',
  ...FIELDS.keys(),
  ...ROLES.map((role) => `colors.${role}`),
];

function readFields(record: object, fields: ReadonlyMap<string, Field>, complain: Complain): Record<string, unknown> {
  const valid: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(record)) {
    if (value === undefined || key === '$schema') continue;
    const field = fields.get(key);
    const read = field?.read(value);
    if (read !== undefined) valid[key] = read;
    else if (field) {
      const hint = typeof value === 'string' ? didYouMean(value, field.words ?? []) : undefined;
      complain(`The theme's ${quoted(key)} must be ${field.expected}; it is ignored.`, hint);
    } else {
      const known = didYouMean(key, fields.keys()) ?? `Use ${[...fields.keys()].join(', ')}.`;
      complain(`A theme has no ${quoted(key)}; it is ignored.`, COLORS.has(key) ? 'Put it inside "colors".' : known);
    }
  }
  return valid;
}

/** What is valid in a user's theme. The rest only warns, so that a file from any version opens. */
export function readDefinition(definition: object, complain: Complain): Customisation {
  const valid = readFields(definition, FIELDS, complain);
  return isRecord(valid.colors) ? { ...valid, colors: readFields(valid.colors, COLORS, complain) } : valid;
}
