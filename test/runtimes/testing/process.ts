import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import type { Task } from './tasks.js';

export interface Report {
  /** By task, then by text. */
  readonly results: readonly (string[] | number[])[][];
  readonly kernel: 'WebAssembly' | 'JavaScript';
  /** The error that WebAssembly gives, if it cannot be used. */
  readonly refusal?: string;
}

/** Runs a command that prints a report. A failure's message holds its standard error. */
export const reportOf = ([command, ...args]: readonly string[], input = ''): Report =>
  JSON.parse(execFileSync(command, args, { input, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1 << 28 }));

/** Runs the job in a new process. `command` lacks only the script. */
export const runInProcess = (tasks: readonly Task[], command = [process.execPath]): Report =>
  reportOf([...command, join(import.meta.dirname, 'in-process.js')], JSON.stringify(tasks));
