import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from './stamp.mjs';

/** The packages that are imported, and so have types. */
export const LIBRARIES = ['core', 'train'];

/** A library's entries, as name → source file. Its manifest's `exports` is the one list of them. */
export function entriesOf(name) {
  const { exports } = JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8'));
  const entries = Object.values(exports).filter((file) => file.endsWith('.js'));
  return Object.fromEntries(
    entries.map((file) => basename(file, '.js')).map((entry) => [entry, `packages/${name}/src/${entry}.ts`]),
  );
}
