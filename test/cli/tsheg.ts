import { spawn, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export { scratch } from '../../packages/cli/src/testing/scratch.js';

export const ROOT = join(import.meta.dirname, '../..');
export const BIN = join(ROOT, 'packages/cli/dist/bin.js');

export const sample = (code) => readFileSync(join(ROOT, `samples/${code}.txt`), 'utf8');

/** Runs the built command. `line` is split at spaces. */
export function tsheg(line, { env, ...options } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...line.split(' ')], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    env: { ...process.env, TSHEG_CORPORA: undefined, ...env },
    ...options,
  });
  return { status, stdout, stderr };
}

export const start = (line, options) => spawn(process.execPath, [BIN, ...line.split(' ')], options);
