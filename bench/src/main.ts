// npm run bench -- [CORPUS.jsonl] [--no-browser] [--runs N]
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { readDiagrams, sample } from './diagrams.js';
import type { EngineName } from './engines.js';
import { type Measurement, measure, measureSideBySide, median } from './measure.js';
import { scalingRows } from './scaling.js';
import type { Job } from './worker.js';

const SITE_DIAGRAMS = 200;
const PER_PAGE = 4;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'no-browser': { type: 'boolean' }, runs: { type: 'string', default: '5' } },
});
const runs = Number(flags.runs);
const chromium = flags['no-browser'] ? undefined : (process.env.CHROMIUM ?? '/usr/bin/chromium');
const direct: EngineName[] = ['inkfence', 'beautiful-mermaid'];

function printTable(header: readonly string[], rows: readonly (readonly string[])[]): void {
  const all = [header, header.map(() => '---'), ...rows];
  console.log(`\n${all.map((row) => `| ${row.join(' | ')} |`).join('\n')}`);
}

/** The diagrams that every engine draws, and the median size of each engine's SVG among those that it was given. */
function survey(all: readonly string[]): { shared: readonly string[]; sizes: string[][] } {
  let shared = all;
  const bytesOf = new Map<EngineName, Map<string, number>>();
  for (const engine of chromium ? [...direct, 'rehype-mermaid' as const] : direct) {
    const { bytes } = measure({ task: 'survey', engine, sources: shared, perPage: 100, chromium });
    bytesOf.set(engine, new Map(shared.map((source, index) => [source, bytes[index] ?? 0])));
    shared = shared.filter((_, index) => bytes[index]);
  }
  const sizes = [...bytesOf].map(([engine, bytes]) => [
    engine,
    `${(median(shared.map((source) => bytes.get(source) ?? 0)) / 1000).toFixed(1)} kB`,
  ]);
  return { shared, sizes };
}

/** One row for each way of building `sources` into pages, as whole processes. */
function siteRows(sources: readonly string[]): string[][] {
  const cache = mkdtempSync(join(tmpdir(), 'inkfence-bench-'));
  const job = (engine: EngineName): Job => ({ task: 'site', engine, sources, perPage: PER_PAGE, chromium });
  const row = (name: string, result: Measurement | undefined, memory = true): string[] => [
    name,
    `${result?.seconds.toFixed(2)} s`,
    memory ? `${result?.peakMegabytes.toFixed(0)} MB` : 'and a browser',
  ];
  measure({ ...job('inkfence'), cache });
  const jobs = [job('none'), job('inkfence'), { ...job('inkfence'), cache }, job('beautiful-mermaid')];
  const results = measureSideBySide(jobs, runs);
  rmSync(cache, { recursive: true });
  const names = ['no plugin', 'inkfence', 'inkfence, warm cache', 'beautiful-mermaid'];
  const browser = chromium ? [row('rehype-mermaid', measure(job('rehype-mermaid')), false)] : [];
  return [...names.map((name, index) => row(name, results[index])), ...browser];
}

const all = readDiagrams(positionals[0]);
const { shared, sizes } = survey(all);
console.log(
  `Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}. Every engine draws ${shared.length} of ${all.length} diagrams.`,
);
printTable(['Engine', 'Median SVG'], sizes);

const warm = direct.map((engine) => [
  engine,
  `${measure({ task: 'warm', engine, sources: shared }).milliseconds?.toFixed(0)} ms`,
]);
printTable([`${shared.length} diagrams, warm`, 'Time'], warm);

const site = sample(shared, SITE_DIAGRAMS);
printTable([`A site of ${site.length} diagrams`, 'Time', 'Peak memory'], siteRows(site));

const flowcharts = shared
  .filter((source) => /^\s*(?:flowchart|graph)\b/m.test(source))
  .sort((a, b) => a.length - b.length);
printTable(
  ['One page with the median flowchart', 'Time', 'Peak memory'],
  siteRows([flowcharts[flowcharts.length >> 1] ?? '']),
);
printTable(['Ten times as much', 'Time', 'Peak memory'], scalingRows(sample(site, PER_PAGE)));
