import { join } from 'node:path';
import { packModules } from '@tsheg/core/internal';
import { writeAtomically } from '../files/write.js';
import { compileFolder } from '../packs/folder.js';

export function build(folder: string): void {
  const dist = join(folder, 'dist');
  for (const [name, code] of packModules(compileFolder(folder))) writeAtomically(join(dist, name), code);
  console.error(`Built ${dist}`);
}
