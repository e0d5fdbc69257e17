import { buildSettings } from '../build/jobs.js';
import { type Job, planBuild } from '../build/plan.js';
import { runJobs } from '../build/threads.js';
import type { Invocation } from '../command-line/arguments.js';
import { type ExitCode, wrongUsage } from '../command-line/exit.js';
import type { Flags } from '../command-line/flags.js';
import { Progress } from '../command-line/progress.js';
import { counted, tell } from '../command-line/terminal.js';
import type { Settings } from '../config/settings.js';
import { Tally } from '../drawing/tally.js';
import { STANDARD_STREAM } from '../files/read.js';
import { FolderWatcher, stampOf } from '../files/watch.js';

function checkUsage({ operands, flags }: Invocation): void {
  if (!flags.output === !flags['in-place']) throw wrongUsage('build needs either -o DIR or --in-place.');
  if ([...operands, flags.output].includes(STANDARD_STREAM)) throw wrongUsage('build works on files, not on streams.');
  if (flags['in-place'] && flags.watch)
    throw wrongUsage('--in-place with --watch would replace a fence as you type it.');
  if (flags['in-place'] && flags['on-error'] === 'show') throw wrongUsage('--in-place keeps a broken fence as it is.');
  if (flags.scale && !flags.assets) throw wrongUsage('--scale needs --assets.');
}

async function build(jobs: readonly Job[], flags: Flags, settings: Settings): Promise<Tally> {
  const tally = new Tally();
  const progress = new Progress(jobs.length, flags.quiet);
  for await (const [job, { diagrams, problems, failure }] of runJobs(jobs, { flags, settings })) {
    tally.add(diagrams, problems);
    if (failure) tally.fail(failure);
    progress.advance(job.input);
  }
  if (flags.quiet) return tally;
  const copies = jobs.filter(({ kind }) => kind === 'copy').length;
  const built = `Built ${counted(jobs.length - copies, 'file')} with ${counted(tally.diagrams, 'diagram')}`;
  const copied = copies ? ` and copied ${counted(copies, 'other')}` : '';
  tell(`${built}${copied} in ${progress.seconds.toFixed(1)} s: ${tally.verdict}.`);
  return tally;
}

/** Builds each file whose stamp is new, and all of them when the settings change. */
async function watch({ operands, flags }: Invocation, initial: Settings): Promise<never> {
  const watcher = new FolderWatcher();
  const stampOfSettings = (): string => initial.files.map(stampOf).join();
  let [settings, settingsStamp] = [initial, stampOfSettings()];
  let stamps = new Map<string, string>();

  async function rebuild(): Promise<void> {
    if (settingsStamp !== stampOfSettings()) {
      settingsStamp = stampOfSettings();
      settings = await buildSettings(flags);
      stamps.clear();
    }
    const { jobs, folders } = planBuild(operands, flags, settings);
    watcher.follow(folders);
    const before = stamps;
    stamps = new Map(jobs.map(({ input }) => [input, stampOf(input)]));
    const changed = jobs.filter(({ input }) => before.get(input) !== stamps.get(input));
    if (changed.length) await build(changed, flags, settings);
  }

  await rebuild();
  if (!flags.quiet) tell('Watching for changes. Press Ctrl+C to stop.');
  for (;;) {
    await watcher.change();
    await new Tally().attempt(rebuild);
  }
}

export async function run(invocation: Invocation): Promise<ExitCode> {
  checkUsage(invocation);
  const { operands, flags } = invocation;
  const settings = await buildSettings(flags);
  if (flags.watch) return watch(invocation, settings);
  const tally = await build(planBuild(operands, flags, settings).jobs, flags, settings);
  return tally.exitCode(flags.strict);
}
