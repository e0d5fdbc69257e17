// Lengthens each line of each fixture with runs of one token, and lists the inputs whose time grows faster than
// their length. Run it after a build: `npm run long-lines -- [PART OF A FIXTURE'S NAME]`.
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import type { Renderer } from '../src/index.js';

const TOKENS = [
  ' ',
  'a',
  'a ',
  '1',
  '.',
  '-',
  '"',
  '(',
  '[',
  '{',
  '<',
  ':',
  ',',
  '*',
  '_',
  '|',
  '\\',
  '#',
  '&',
  '~',
  '`',
  '%',
  '$',
  '/',
  '=',
];
const LENGTH = 30_000;
/** An input slower than this is tried again at twice the length. A linear one then takes twice as long. */
const SUSPECT_MILLISECONDS = 120;
const MAX_GROWTH = 3;

const built = new URL('../dist/index.js', import.meta.url).href;
const renderer = ((await import(built)) as { createRenderer(): Renderer }).createRenderer();

function cost(source: string, language: string): number {
  const start = process.cpuUsage();
  try {
    renderer.parse(source, { language });
  } catch {
    // An error is a fine outcome; only the time matters here.
  }
  return process.cpuUsage(start).user / 1000;
}

const seen = new Set<string>();
let faults = 0;
for (const name of readdirSync('fixtures', { recursive: true, encoding: 'utf8' }).sort()) {
  const language = renderer.extensions.get(extname(name));
  if (!language || !name.includes(process.argv[2] ?? '')) continue;
  const lines = readFileSync(join('fixtures', name), 'utf8').split('\n');
  lines.forEach((line, index) => {
    // One line of each pattern of signs is enough.
    const pattern = `${language === 'mermaid' ? name.split('/')[0] : language} ${line.replace(/[\p{L}\p{N}\s]+/gu, '').slice(0, 4)}`;
    if (seen.has(pattern)) return;
    seen.add(pattern);
    for (const token of TOKENS) {
      const at = line.length - (line.trim().length >> 1);
      const timeAt = (length: number): number => {
        const long = line.slice(0, at) + token.repeat(length / token.length) + line.slice(at);
        return cost(lines.with(index, long).join('\n'), language);
      };
      if (timeAt(LENGTH) < SUSPECT_MILLISECONDS) continue;
      const [short, long] = [timeAt(LENGTH), timeAt(2 * LENGTH)];
      if (short < SUSPECT_MILLISECONDS || long / short < MAX_GROWTH) continue;
      faults++;
      console.log(
        `${name}:${index + 1}:${at + 1} with ${JSON.stringify(token)}: ${short.toFixed(0)} ms, then ${long.toFixed(0)} ms`,
      );
    }
  });
}
console.log(`${seen.size * TOKENS.length} long lines, ${faults} worse than linear`);
process.exitCode = faults ? 1 : 0;
