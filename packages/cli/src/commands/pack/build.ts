import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compilePack } from '@tsheg/core/compile';
import { packModules } from '@tsheg/core/compile/modules';
import { folderSource } from '../../packs/folder.js';

export function build(folder: string): void {
  const modules = packModules(compilePack(folderSource(folder)));
  mkdirSync(join(folder, 'dist'), { recursive: true });
  for (const [name, code] of modules) writeFileSync(join(folder, 'dist', name), code);
  console.error(`Built ${join(folder, 'dist')}`);
}
