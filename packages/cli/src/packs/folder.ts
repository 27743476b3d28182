import { existsSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Pack } from '@tsheg/core';
import { compilePack, type PackSource } from '@tsheg/core/compile';
import { decodeModel, encodeModel, LEVELS, toBytes, VOCABULARY_FILE } from '@tsheg/core/internal';
import { readBytes, readText } from '../files/read.js';

/** The models inside a built pack, by their paths in a pack folder. */
export function modelsOf(built: Pack, folder: string): Map<string, Uint8Array> {
  const models = new Map<string, Uint8Array>();
  for (const level of LEVELS) {
    const model = built[level]?.model;
    if (model !== undefined) models.set(`models/${level}.model`, toBytes(model));
  }
  const [words, file] = [models.get('models/words.model'), join(folder, 'dist', VOCABULARY_FILE)];
  if (words && existsSync(file))
    models.set(
      'models/words.model',
      encodeModel({ ...decodeModel(words, file), vocabulary: readBytes(file) }),
    );
  return models;
}

/** `models` stand in for those that the folder lacks: an installed pack has them only in its built form. */
export function folderSource(folder: string, models?: ReadonlyMap<string, Uint8Array>): PackSource {
  return {
    prefix: join(folder, sep),
    read(path) {
      const file = join(folder, path);
      if (!existsSync(file)) return models?.get(path);
      return path.endsWith('.model') ? readBytes(file) : readText(file);
    },
  };
}

export const compileFolder = (folder: string, built?: Pack): Pack =>
  compilePack(folderSource(folder, built && modelsOf(built, folder)));
