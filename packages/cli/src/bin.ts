#!/usr/bin/env node
import { run } from './program/program.js';

// A reader such as `head` may close the pipe once it has enough. That is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`tsheg: Cannot write the output: ${error.message}.`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

process.exitCode = await run(process.argv.slice(2));
