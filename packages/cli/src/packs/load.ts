import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Level, Pack } from '@tsheg/core';
import { type FoundPack, findPack } from './find.js';

export async function importBuilt(
  { folder, installed }: FoundPack,
  level?: Level,
): Promise<Pack | undefined> {
  const file = join(folder, 'dist', level === 'sentences' ? 'sentences.js' : 'index.js');
  return installed && existsSync(file) ? (await import(pathToFileURL(file).href)).default : undefined;
}

/** The pack that `--lang` names, in its built form where it has one. Given a `level`, it may lack the other. */
export async function loadPack(lang: string, level?: Level): Promise<Pack> {
  return (await importBuilt(findPack(lang), level)) ?? loadSourcePack(lang);
}

/** The pack that `--lang` names, compiled from its YAML. Only this form can be trained, and has its recipe. */
export async function loadSourcePack(lang: string): Promise<Pack> {
  const found = findPack(lang);
  const { compileFolder } = await import('./folder.js');
  const hasModels = existsSync(join(found.folder, 'models'));
  return compileFolder(found.folder, hasModels ? undefined : await importBuilt(found));
}
