import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Invocation } from '../command-line/arguments.js';
import { Failure, wrongUsage } from '../command-line/exit.js';
import type { Flags } from '../command-line/flags.js';
import { print, printable, tell } from '../command-line/terminal.js';
import { loadSettings, type Settings } from '../config/settings.js';
import { Tally } from '../drawing/tally.js';
import { readSource, STANDARD_STREAM } from '../files/read.js';
import { FolderWatcher, stampOf } from '../files/watch.js';
import type { Document } from '../page/document.js';
import { PreviewServer } from '../preview/server.js';
import { failureDocument, viewOf } from '../preview/view.js';

function settingsFor(flags: Flags): Promise<Settings> {
  return loadSettings(flags, {}, { onError: 'show' });
}

async function draw(path: string, flags: Flags, settings: Settings): Promise<Document> {
  const { document, problems } = await viewOf(await readSource(path, flags.encoding), settings);
  new Tally().add(0, problems);
  return document;
}

/** Once the server runs, a missing file or a broken config is shown, and may yet be mended. */
async function redraw(path: string, flags: Flags): Promise<Document> {
  try {
    return await draw(path, flags, await settingsFor(flags));
  } catch (thrown) {
    if (thrown instanceof Failure) return failureDocument(path, thrown.message);
    throw thrown;
  }
}

export async function run({ operands: [path = STANDARD_STREAM], flags }: Invocation): Promise<never> {
  if (path === STANDARD_STREAM) throw wrongUsage('preview needs a file to watch.');
  const settings = await settingsFor(flags);
  const files = [path, ...settings.files];
  const currentStamp = (): string => files.map(stampOf).join();
  let stamp = currentStamp();
  const server = new PreviewServer(await draw(path, flags, settings));
  const address = await server.listen(flags.port ?? 0);
  const watcher = new FolderWatcher();
  watcher.follow(files.flatMap((file) => [dirname(file), dirname(realpathSync(file))]));
  print(address);
  tell(`Showing ${printable(path)}. Press Ctrl+C to stop.`);

  for (;;) {
    if (stamp !== currentStamp()) {
      stamp = currentStamp();
      server.show(await redraw(path, flags));
    }
    await watcher.change();
  }
}
