#!/usr/bin/env node
import { main } from './command-line/main.js';

// A reader such as `head` may close the pipe once it has seen enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit();
  process.stderr.write(`inkfence: Cannot write to standard output: ${error.message}\n`);
  process.exit(3);
});

main(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
