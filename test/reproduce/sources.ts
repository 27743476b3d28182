import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Level, type Pack, TshegError } from 'tsheg';
import { compilePack } from 'tsheg/compile';
import { type CorpusOptions, type Document, readCorpus } from 'tsheg/train';

const LANGUAGES = join(import.meta.dirname, '../../languages');

/** A file in the corpus folder, as an entry of `training: corpora:` names it. */
export interface CorpusFile extends Omit<CorpusOptions, 'pack' | 'level'> {
  readonly path: string;
  readonly source?: string;
  readonly encoding?: string;
}

/** Bad bytes become U+FFFD: each of the JVnSegmenter folds has one. */
export function readCorpusText(root: string, { path, source, encoding }: CorpusFile): string {
  const file = join(root, path);
  if (!existsSync(file))
    throw new TshegError('input', `The corpus ${file} is missing. It comes from ${source}.`);
  return new TextDecoder(encoding).decode(readFileSync(file));
}

export const readDocuments = (root: string, pack: Pack, level: Level, corpus: CorpusFile): Document[] =>
  readCorpus(readCorpusText(root, corpus), { ...corpus, pack, level, file: corpus.path });

/** The corpora that a recipe's own YAML names. */
export const readTraining = (root: string, pack: Pack, level: Level): Document[] =>
  (pack[level]?.training.corpora ?? []).flatMap((corpus) => readDocuments(root, pack, level, corpus));

export interface Changes {
  /** Edits to the recipe's YAML. Each must apply. */
  readonly edits?: readonly (readonly [from: RegExp, to: string])[];
  /** Reads the files that the recipe names and the repository cannot hold. */
  readonly supply?: (path: string) => string | undefined;
}

export function openRecipe(language: string, id: string, { edits = [], supply }: Changes = {}): Pack {
  const folder = join(LANGUAGES, language, 'recipes', id, '/');
  const unapplied = new Set(edits);
  function edit(yaml: string): string {
    const own = edits.filter(([from]) => from.test(yaml));
    for (const applied of own) unapplied.delete(applied);
    return own.reduce((text, [from, to]) => text.replace(from, to), yaml);
  }
  const pack = compilePack({
    prefix: folder,
    read(path) {
      const file = join(folder, path);
      if (path.endsWith('.model')) return undefined;
      if (!existsSync(file)) return supply?.(path);
      return path.endsWith('.yaml') ? edit(readFileSync(file, 'utf8')) : readFileSync(file);
    },
  });
  for (const [from] of unapplied) throw new Error(`Nothing in the recipe ${id} matches ${from}.`);
  return pack;
}
