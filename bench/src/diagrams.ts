import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const FIXTURES = fileURLToPath(new URL('../../fixtures', import.meta.url));

/** Mermaid sources: those of a corpus file, which has one `{ "source": … }` a line, or else the fixtures. */
export function readDiagrams(corpus: string | undefined): string[] {
  if (corpus) {
    const entries = readFileSync(corpus, 'utf8').trim().split('\n');
    return entries.map((entry) => (JSON.parse(entry) as { source: string }).source);
  }
  const names = readdirSync(FIXTURES, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.mmd'));
  return names.sort().map((name) => readFileSync(join(FIXTURES, name), 'utf8'));
}

/** `count` of the sources, at even steps. */
export function sample(sources: readonly string[], count: number): string[] {
  const size = Math.min(count, sources.length);
  return Array.from({ length: size }, (_, index) => sources[Math.floor((index * sources.length) / size)] ?? '');
}
