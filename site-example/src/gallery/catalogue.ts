import { getCollection } from 'astro:content';
import { LAST_SHELF, readable, SHELVES } from './names.ts';

export interface Example {
  readonly id: string;
  readonly name: string;
  readonly title: string;
  readonly language: string;
  readonly source: string;
  /** The `<figure>` that the integration made of it. */
  readonly html: string;
  readonly href: string;
}

/** A folder of fixtures. Its showcase comes first. */
export interface Topic {
  readonly folder: string;
  readonly title: string;
  readonly href: string;
  readonly examples: readonly [Example, ...Example[]];
}

export interface Card {
  readonly title: string;
  readonly href: string;
  readonly example: Example;
  /** How many examples it leads to. */
  readonly count: number;
}

export interface Group {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly topics: readonly Topic[];
  readonly cards: readonly Card[];
}

const SHOWCASE = 'showcase';
const entries = (await getCollection('examples')).toSorted(
  (a, b) => Number(b.data.name === SHOWCASE) - Number(a.data.name === SHOWCASE) || a.id.localeCompare(b.id, 'en'),
);

function topicOf(folder: string, title: string, spread: boolean): Topic[] {
  const href = `/gallery/${folder}/`;
  const [first, ...rest] = entries
    .filter(({ data }) => data.folder === folder)
    .map(({ id, data: { name, type, language, source }, rendered }) => ({
      id,
      name,
      title: readable(spread && name === SHOWCASE ? type : name),
      language,
      source,
      html: rendered?.html ?? '',
      href: `${href}#${name}`,
    }));
  return first ? [{ folder, title, href, examples: [first, ...rest] }] : [];
}

function cardsOf({ title, href, examples }: Topic, spread: boolean): Card[] {
  if (!spread) return [{ title, href, example: examples[0], count: examples.length }];
  return examples.map((example) => ({ title: example.title, href: example.href, example, count: 1 }));
}

const shelved = new Set(SHELVES.flatMap(({ folders }) => Object.keys(folders)));
const unshelved = entries.map(({ data }) => data.folder).filter((folder) => !shelved.has(folder));
const lastShelf = { ...LAST_SHELF, folders: Object.fromEntries(unshelved.map((folder) => [folder, readable(folder)])) };

export const GROUPS: readonly Group[] = [...SHELVES, lastShelf]
  .map(({ title, summary, folders, spread = false }) => {
    const topics = Object.entries(folders).flatMap(([folder, name]) => topicOf(folder, name, spread));
    const cards = topics.flatMap((topic) => cardsOf(topic, spread));
    return { id: title.toLowerCase(), title, summary, topics, cards };
  })
  .filter(({ topics }) => topics.length > 0);

export const TOPICS: readonly Topic[] = GROUPS.flatMap(({ topics }) => topics);
export const CARDS: readonly Card[] = GROUPS.flatMap(({ cards }) => cards);

/** The card that shows a fixture, such as `gantt/showcase`. */
export function cardOf(id: string): Card {
  const card = CARDS.find(({ example }) => example.id === id);
  if (!card) throw new Error(`No card in the gallery shows fixtures/${id}.`);
  return card;
}
