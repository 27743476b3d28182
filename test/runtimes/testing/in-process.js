// For Node, Bun and Deno: reads the tasks from standard input, and prints the report.
import { readFileSync } from 'node:fs';
import { runJob } from './job.js';

console.log(JSON.stringify(runJob(JSON.parse(readFileSync(0, 'utf8')))));
