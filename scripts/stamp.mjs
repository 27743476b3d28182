import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs `step` unless it already ran on the same `inputs` and its `outputs` are still there. A step that returns false has not run in full. */
export async function unlessFresh(name, { inputs, outputs }, step) {
  const folder = join(root, 'node_modules', '.stamps');
  const stamp = join(folder, name);
  const hash = createHash('sha1');
  for (const input of inputs) hash.update(input).update(readFileSync(join(root, input)));
  const digest = hash.digest('hex');
  const ran = existsSync(stamp) && readFileSync(stamp, 'utf8') === digest;
  if (ran && outputs.every((output) => existsSync(join(root, output)))) return;
  if ((await step()) === false) return;
  mkdirSync(folder, { recursive: true });
  writeFileSync(stamp, digest);
}
