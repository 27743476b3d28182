import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeNotices } from './notices.mjs';
import { root } from './stamp.mjs';

/** Writes a pack's `dictionaries/` from the npm packages that its `dictionaries.mjs` reads, if it has one. */
export async function writeDictionaries(folder) {
  const script = join(folder, 'dictionaries.mjs');
  if (!existsSync(script)) return;
  const { default: dictionaries, sources } = await import(pathToFileURL(script).href);
  mkdirSync(join(folder, 'dictionaries'), { recursive: true });
  for (const [name, lines] of Object.entries(dictionaries())) {
    writeFileSync(join(folder, 'dictionaries', name), `${lines.join('\n')}\n`);
  }
  const packages = sources.map((name) => join(root, 'node_modules', name));
  writeNotices(join(folder, 'dictionaries'), packages);
}
