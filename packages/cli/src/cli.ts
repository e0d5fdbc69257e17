#!/usr/bin/env node
import { isMainThread } from 'node:worker_threads';
import { EXIT } from './command-line/exit.js';
import { main } from './command-line/main.js';

function onOutputError(error: NodeJS.ErrnoException): void {
  // A reader such as `head` may close the pipe once it has seen enough.
  if (error.code === 'EPIPE') process.exit();
  process.stderr.write(`inkfence: Cannot write to standard output: ${error.message}\n`);
  process.exit(EXIT.environment);
}

if (isMainThread) {
  process.stdout.on('error', onOutputError);
  main(process.argv.slice(2)).then((code) => {
    process.exitCode = code;
  });
} else {
  // A build's worker threads start from this file too, which keeps the command to one entry point.
  import('./build/threads.js').then(({ work }) => work());
}
