// One measurement, in a process of its own. It reads a job from standard input and prints the result.
import { readFileSync } from 'node:fs';
import { type EngineName, type EngineSettings, loadDraw, PLUGINS } from './engines.js';

export interface Job extends EngineSettings {
  /** `survey` finds which sources draw, `warm` times them after a first pass, `site` builds pages through unified. */
  readonly task: 'survey' | 'warm' | 'site';
  readonly engine: EngineName;
  readonly sources: readonly string[];
  readonly perPage?: number;
}

export interface Outcome {
  /** For each source, the bytes of its SVG; 0 when it was not drawn. */
  readonly bytes: readonly number[];
  readonly milliseconds?: number;
  readonly peakMegabytes: number;
}

const WARM_PASSES = 3;
const PROSE = 'Some *prose* about the diagram, with a [link](./other) and `code`.';

async function buildSite(job: Job): Promise<number[]> {
  const { unified } = await import('unified');
  const { remark = [], rehype = [] } = await PLUGINS[job.engine](job);
  const processor = unified()
    .use((await import('remark-parse')).default)
    .use(remark)
    .use((await import('remark-rehype')).default)
    .use(rehype)
    .use((await import('rehype-stringify')).default);
  const { sources, perPage = sources.length } = job;
  const bytes: number[] = [];
  for (let first = 0; first < sources.length; first += perPage) {
    const sections = sources
      .slice(first, first + perPage)
      .map((source) => `***\n\n${PROSE}\n\n~~~~~~mermaid\n${source}\n~~~~~~\n`);
    const html = String(
      await processor.process({ path: `page-${first}.md`, value: `# Page\n\n${sections.join('\n')}` }),
    );
    for (const section of html.split(/<hr>\n<p>Some /).slice(1))
      bytes.push(section.includes('<svg') ? Buffer.byteLength(section) : 0);
  }
  return bytes;
}

async function perform(job: Job): Promise<Omit<Outcome, 'peakMegabytes'>> {
  if (job.task === 'site' || job.engine === 'rehype-mermaid') return { bytes: await buildSite(job) };
  const draw = await loadDraw(job.engine);
  const bytes = job.sources.map((source) => {
    try {
      return Buffer.byteLength(draw(source));
    } catch {
      return 0;
    }
  });
  if (job.task === 'survey') return { bytes };
  const passes = Array.from({ length: WARM_PASSES }, () => {
    const start = performance.now();
    for (const source of job.sources) draw(source);
    return performance.now() - start;
  });
  return { bytes, milliseconds: Math.min(...passes) };
}

const result = await perform(JSON.parse(readFileSync(0, 'utf8')) as Job);
console.log(JSON.stringify({ ...result, peakMegabytes: process.resourceUsage().maxRSS / 1024 } satisfies Outcome));
