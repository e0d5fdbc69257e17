import { dirname, extname, join, resolve } from 'node:path';
import { wrongUsage } from '../command-line/exit.js';
import type { Flags } from '../command-line/flags.js';
import type { Settings } from '../config/settings.js';
import { isDiagramFile } from '../drawing/diagram.js';
import { extensionOf, isPage } from '../files/read.js';
import { type FoundFile, findFiles } from '../files/walk.js';
import { identityOf } from '../files/write.js';
import { FORMATS } from '../formats/index.js';

export interface Job {
  /** Any other file in a folder is copied, since the pages may link to it. */
  readonly kind: 'page' | 'diagram' | 'copy';
  readonly input: string;
  readonly output: string;
}

export interface Plan {
  readonly jobs: readonly Job[];
  /** The folders where a change may call for another build. */
  readonly folders: readonly string[];
}

/** A file of these kinds that is named beside the pages is one of their pictures, not a diagram to detect. */
const IMAGE_EXTENSIONS = new Set(['.svg', '.png', '.jpg', '.jpeg', '.gif', '.webp', '.avif']);

function withExtension(path: string, extension: string): string {
  return path.slice(0, path.length - extname(path).length) + extension;
}

function jobFor({ path: input, relative, wasNamed }: FoundFile, flags: Flags, settings: Settings): Job {
  const output = flags.output === undefined ? input : join(flags.output, relative);
  if (isPage(input)) return { kind: 'page', input, output: flags.html ? withExtension(output, '.html') : output };
  const isDiagram = isDiagramFile(input, settings) || (wasNamed && !IMAGE_EXTENSIONS.has(extensionOf(input)));
  if (!isDiagram) return { kind: 'copy', input, output };
  return { kind: 'diagram', input, output: withExtension(output, FORMATS[flags.assets ?? 'svg'].extension) };
}

/** One job for each output. What is drawn wins over a copy, which is most likely an earlier drawing. */
function withoutClashes(jobs: readonly Job[]): Job[] {
  const byOutput = new Map<string, Job>();
  for (const job of jobs) {
    const rival = byOutput.get(resolve(job.output));
    const areAlike = rival && (rival.kind === 'copy') === (job.kind === 'copy');
    if (areAlike && identityOf(rival.input) !== identityOf(job.input)) {
      throw wrongUsage(`${rival.input} and ${job.input} would both be written to ${job.output}.`);
    }
    if (!rival || job.kind !== 'copy') byOutput.set(resolve(job.output), job);
  }
  return [...byOutput.values()];
}

function protectInputs(jobs: readonly Job[]): void {
  const inputs = new Set(jobs.map(({ input }) => identityOf(input)));
  inputs.delete(undefined);
  const clash = jobs.find(({ output }) => inputs.has(identityOf(output)));
  if (!clash) return;
  throw wrongUsage(`${clash.output} is an input, and would be overwritten. Choose another -o, or use --in-place.`);
}

/** Decides every file to write, and refuses before the first is written if one would do harm. */
export function planBuild(operands: readonly string[], flags: Flags, settings: Settings): Plan {
  const { files, folders } = findFiles(
    operands,
    [flags.output, flags.cache].filter((folder) => folder !== undefined),
  );
  const jobs = withoutClashes(files.map((file) => jobFor(file, flags, settings))).filter(
    ({ kind, input, output }) => kind !== 'copy' || identityOf(input) !== identityOf(output),
  );
  if (!flags['in-place']) protectInputs(jobs);
  const singles = [...files.filter(({ wasNamed }) => wasNamed).map(({ path }) => path), ...settings.files];
  return { jobs, folders: [...folders, ...singles.map((path) => dirname(path))] };
}
