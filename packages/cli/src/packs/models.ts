import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Level } from '@tsheg/core';
import { readBytes } from '../files/read.js';
import { writeAtomically } from '../files/write.js';

export const modelPath = (folder: string, level: Level): string => join(folder, 'models', `${level}.model`);

/** Copies the model that `next` is about to replace to `models/replaced/`, and returns where it is kept. */
export function keepReplacedModel(folder: string, level: Level, next: Uint8Array): string | undefined {
  if (!existsSync(modelPath(folder, level))) return undefined;
  const old = readBytes(modelPath(folder, level));
  if (old.equals(next)) return undefined;
  for (let number = 1; ; number++) {
    const kept = join(folder, 'models', 'replaced', `${level}-${number}.model`);
    if (!existsSync(kept)) writeAtomically(kept, old);
    if (old.equals(readBytes(kept))) return kept;
  }
}
