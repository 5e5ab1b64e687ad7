#!/usr/bin/env node
import { tuneV8 } from '../lib/cli/v8.ts';
import { main } from '../lib/cli/main.ts';

// A reader that has seen enough, such as `head`, closes the pipe. The exit status still gives the verdict.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  console.error(`rf-exposure: the output could not be written. ${error.message}`);
  process.exit(3);
});

tuneV8(process.argv[2]);
process.exitCode = await main(process.argv.slice(2), process);
