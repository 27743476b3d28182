import { existsSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { PackSource } from '@tsheg/core/compile';
import { readText } from '../files/read.js';

export function folderSource(folder: string): PackSource {
  return {
    prefix: join(folder, sep),
    read(path) {
      const file = join(folder, path);
      if (!existsSync(file)) return undefined;
      return path.endsWith('.model') ? readFileSync(file) : readText(file);
    },
  };
}
