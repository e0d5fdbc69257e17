import type { RenderOptions } from '@inkfence/core';
import type { MetaEntry } from './info.js';

type Overrides = NonNullable<RenderOptions['overrides']>;

/** What a fence's meta asks for. */
export interface Meta {
  readonly title?: string;
  readonly alt?: string;
  /** A CSS length. */
  readonly width?: string;
  readonly frame?: number;
  /** What wins over the diagram's own front matter. */
  readonly overrides: Overrides;
}

/** An entry of the meta that has no effect, and why. */
export interface MetaFault {
  readonly entry: MetaEntry;
  readonly message: string;
  readonly hint: string;
}

interface Field {
  readonly example: string;
  /** The setting, or `undefined` if the text is not valid. */
  read(text: string | undefined): unknown;
}

const LENGTH = /^(\d{1,5}(?:\.\d{1,4})?)(px|%|em|rem|ch|vw|cm|mm|in|pt)?$/;
const EDGES = ['rounded', 'sharp', 'curved', 'straight'] as const;
const SWITCH = new Map([
  ['true', true],
  ['false', false],
]);

function readText(text: string | undefined): string | undefined {
  return text;
}

function readLength(text = ''): string | undefined {
  const [, amount, unit = 'px'] = LENGTH.exec(text) ?? [];
  return Number(amount) > 0 ? `${amount}${unit}` : undefined;
}

/** Splits at commas and spaces, but not inside `rgb(…)`. */
function readColors(text = ''): string[] | undefined {
  return text.match(/[^\s,()]+(?:\([^()]*\))?/g) ?? undefined;
}

function readCount(text = ''): number | undefined {
  return /^\d{1,6}$/.test(text) ? Number(text) : undefined;
}

function readEdges(text = ''): Overrides['edges'] {
  return EDGES.find((name) => name === text.toLowerCase());
}

export function readSwitch(text = 'true'): boolean | undefined {
  return SWITCH.get(text.toLowerCase());
}

export const FIELDS: ReadonlyMap<string, Field> = new Map<string, Field>([
  ['title', { example: 'title="A caption"', read: readText }],
  ['alt', { example: 'alt="What the picture shows"', read: readText }],
  ['width', { example: 'width=480 or width=60%', read: readLength }],
  ['code', { example: 'code', read: readSwitch }],
  ['theme', { example: 'theme=dark', read: readText }],
  ['palette', { example: 'palette="teal, #f59e0b"', read: readColors }],
  ['transparent', { example: 'transparent or transparent=false', read: readSwitch }],
  ['frame', { example: 'frame=2', read: readCount }],
  ['edges', { example: 'edges=rounded, sharp, curved or straight', read: readEdges }],
  ['focus', { example: 'focus=ID', read: readText }],
  ['hops', { example: 'hops=2', read: readCount }],
]);

export function readMeta(entries: readonly MetaEntry[]): { meta: Meta; faults: MetaFault[] } {
  const settings: Record<string, unknown> = {};
  const faults: MetaFault[] = [];
  for (const entry of entries) {
    const field = FIELDS.get(entry.key);
    const value = field?.read(entry.value);
    if (value !== undefined) {
      settings[entry.key] = value;
    } else if (field) {
      faults.push({
        entry,
        message: `The fence's "${entry.key}" has no valid value.`,
        hint: `Write ${field.example}.`,
      });
    } else {
      const hint = `A fence takes ${[...FIELDS.keys()].join(', ')}.`;
      faults.push({ entry, message: `${JSON.stringify(entry.key.slice(0, 40))} has no effect on a diagram.`, hint });
    }
  }
  const { title, alt, width, frame, code: _code, ...overrides } = settings;
  return { meta: { title, alt, width, frame, overrides } as Meta, faults };
}
