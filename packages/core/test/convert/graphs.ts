import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { createRenderer } from '../../src/index.js';
import { fixtures as everyFixture } from '../support/fixtures.js';

const { fences } = createRenderer();
/** Those that need no pack. */
export const fixtures = everyFixture.filter(({ language }) => fences.includes(language));

/** A JSON document for a model. What reading a source would normalise is escaped. */
export function documentOf(diagram: object): string {
  const text = JSON.stringify({ format: 'inkfence', version: 1, diagram }, undefined, 1);
  return text.replace(/[^\n -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** A model as plain data, without places in its source. */
export function bare(model: unknown) {
  const isPlace = (key: string, value: unknown) => /^span$|Span$/.test(key) && typeof value === 'object';
  return JSON.parse(JSON.stringify(model, (key, value) => (isPlace(key, value) ? undefined : value)));
}

const CORPUS = new URL('../../../../../shared/corpus/mermaid-real.jsonl', import.meta.url);
export const CORPUS_TIMEOUT = 600_000;
export const hasCorpus = existsSync(CORPUS);

/** Other people's diagrams, where they lie beside the repository. */
export function corpus(family: string): { id: string; source: string }[] {
  const lines = readFileSync(CORPUS, 'utf8').trim().split('\n');
  return lines.map((line) => JSON.parse(line)).filter((entry) => entry.family === family);
}

/** Graphs of nodes `n0`, `n1`… whose groups, if any, are `g0`, `g1`… */
export function graphs<Node extends object, Edge extends object>(
  node: fc.Arbitrary<Node>,
  edge: fc.Arbitrary<Edge>,
  maxGroups: number,
) {
  const parts = fc.record({
    direction: fc.constantFrom('TB', 'BT', 'LR', 'RL'),
    nodes: fc.array(fc.tuple(node, fc.nat(20)), { minLength: 2, maxLength: 9 }),
    edges: fc.array(fc.tuple(edge, fc.nat(100), fc.nat(100)), { maxLength: 12 }),
    groups: fc.array(fc.nat(20), { maxLength: maxGroups }),
  });
  return parts.map(({ direction, nodes, edges, groups }) => {
    const within = (choice: number, count: number) =>
      choice % (count + 1) < count ? { parent: `g${choice % (count + 1)}` } : {};
    return {
      kind: 'graph',
      direction,
      nodes: nodes.map(([own, choice], index) => ({
        id: `n${index}`,
        label: `n${index}`,
        ...own,
        ...within(choice, groups.length),
      })),
      edges: edges.map(([own, from, to]) => ({ ...own, from: `n${from % nodes.length}`, to: `n${to % nodes.length}` })),
      groups: groups.map((choice, index) => ({ id: `g${index}`, label: `Group ${index}`, ...within(choice, index) })),
    };
  });
}
