import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { environmentProblem, Failure, messageOf } from '../command-line/exit.js';
import { suggestion } from '../command-line/suggest.js';
import { extensionOf, readSource } from '../files/read.js';
import { stampOf } from '../files/watch.js';
import type { Config } from '../index.js';

const NAMES = ['inkfence.config.js', 'inkfence.config.mjs', 'inkfence.config.json'];

type ValueKind = 'string' | 'number' | 'boolean' | 'list' | 'object' | 'function';

/** A config file has no compiler to check it. */
export const OPTION_KINDS: Readonly<Record<keyof Config, readonly ValueKind[]>> = {
  alt: ['string'],
  cache: ['string', 'boolean'],
  edges: ['string'],
  fences: ['list'],
  focus: ['string'],
  hops: ['number'],
  frame: ['number'],
  readIconFile: ['function'],
  icons: ['string', 'object', 'list', 'function'],
  id: ['string'],
  kinds: ['list'],
  packs: ['list'],
  language: ['string'],
  languages: ['list'],
  limits: ['object'],
  onError: ['string'],
  output: ['string'],
  overrides: ['object'],
  palette: ['list'],
  theme: ['string', 'object'],
  themes: ['object'],
  today: ['string'],
  transparent: ['boolean'],
};

function kindOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'list' : typeof value;
}

/** The config file in `folder`, or in the nearest folder above that has one. */
export function findConfig(folder: string): string | undefined {
  const found = NAMES.map((name) => join(folder, name)).find((path) => existsSync(path));
  return found ?? (dirname(folder) === folder ? undefined : findConfig(dirname(folder)));
}

/** The object in a JSON or YAML file. */
export async function readData(path: string): Promise<object> {
  const { text } = await readSource(path);
  const { parse } = await import('yaml');
  let data: unknown;
  try {
    data = parse(text.replace(/\r\n?/g, '\n'));
  } catch (thrown) {
    throw environmentProblem(`Cannot read ${path}: ${messageOf(thrown).trimEnd()}`);
  }
  if (kindOf(data) !== 'object') throw environmentProblem(`Cannot read ${path}: it must hold an object.`);
  return data as object;
}

async function importDefault(path: string): Promise<object> {
  // The query makes a changed file a new module, for the commands that keep running.
  const { default: exported } = await import(`${pathToFileURL(path)}?${stampOf(path)}`);
  if (kindOf(exported) !== 'object') throw new Error('its default export must be an object.');
  return exported;
}

function checkConfig(config: object): void {
  const kinds = new Map<string, readonly string[]>(Object.entries(OPTION_KINDS));
  for (const [key, value] of Object.entries(config)) {
    const allowed = kinds.get(key);
    if (!allowed) throw new Error(`there is no option "${key}".${suggestion(key, [...kinds.keys()])}`);
    if (value !== undefined && !allowed.includes(kindOf(value))) {
      throw new Error(`"${key}" must be of the type ${allowed.join(' or ')}, not ${kindOf(value)}.`);
    }
  }
}

export async function readConfig(path: string): Promise<Config> {
  try {
    if (!existsSync(path)) throw new Error('there is no such file.');
    const config: Config = await (extensionOf(path) === '.json' ? readData(path) : importDefault(path));
    checkConfig(config);
    return config;
  } catch (thrown) {
    throw thrown instanceof Failure ? thrown : environmentProblem(`Cannot use ${path}: ${messageOf(thrown)}`);
  }
}
