import { createHash } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import type { Level, Pack } from '@tsheg/core';
import { TshegError } from '@tsheg/core';
import type { CorpusSpec } from '@tsheg/core/internal';
import { escapePattern, levelOf } from '@tsheg/core/internal';
import { type Document, readCorpus } from '@tsheg/train';
import { readText } from '../files/read.js';

/** A stable split for corpora that have none: the first 8 hex digits of the id's SHA-1, modulo 10. */
const bucketOf = (id: string): number => createHash('sha1').update(id).digest().readUInt32BE(0) % 10;

/** The files that a path names, sorted. Its last part may hold `*`. */
function expand(path: string): string[] {
  const name = new RegExp(`^${basename(path).split('*').map(escapePattern).join('.*')}$`);
  const names = existsSync(dirname(path)) ? readdirSync(dirname(path)) : [];
  return names
    .filter((other) => name.test(other))
    .sort()
    .map((other) => join(dirname(path), other));
}

const describeMissing = ({ path, source }: CorpusSpec, root: string): string =>
  `The corpus ${join(root, path)} is missing.${source ? ` It comes from ${source}.` : ''}`;

/** Reads one entry of a training recipe, whose paths start at `root`. */
export function readRecipeEntry(pack: Pack, level: Level, corpus: CorpusSpec, root: string): Document[] {
  const files = expand(join(root, corpus.path));
  if (files.length === 0) throw new TshegError('input', describeMissing(corpus, root));
  const documentIds = corpus.documentIds && readText(join(root, corpus.documentIds));
  return files.flatMap((file) => {
    const stem = basename(file, extname(file));
    const isKept = (id = stem): boolean => corpus.buckets?.includes(bucketOf(id)) ?? true;
    if (!documentIds && !isKept()) return [];
    const annotations = corpus.format === 'brat' ? readText(join(dirname(file), `${stem}.ann`)) : undefined;
    const documents = readCorpus(readText(file, corpus.encoding), {
      ...corpus,
      pack,
      level,
      file,
      annotations,
      documentIds,
    });
    if (documentIds) return documents.filter(({ id }) => isKept(id));
    return files.length > 1
      ? documents.map((document) => ({ ...document, id: document.id ?? file }))
      : documents;
  });
}

/** Where the paths of a recipe start. */
export interface Roots {
  readonly pack: string;
  readonly corpora?: string;
}

/** Reads entries of a recipe. If any are missing, the error names them all. */
export function readRecipe(
  pack: Pack,
  level: Level,
  entries: readonly CorpusSpec[],
  roots: Roots,
): Document[] {
  const rootOf = ({ from = 'corpora' }: CorpusSpec): string => roots[from] ?? '.';
  const missing = entries.filter((corpus) => expand(join(rootOf(corpus), corpus.path)).length === 0);
  if (missing.length > 0)
    throw new TshegError(
      'input',
      missing.map((corpus) => describeMissing(corpus, rootOf(corpus))).join('\n'),
    );
  return entries.flatMap((corpus) => readRecipeEntry(pack, level, corpus, rootOf(corpus)));
}

/** The text that a pack keeps out of training, if any. Its files are too few to be the documents of a bootstrap. */
export const readDevelopmentText = (pack: Pack, level: Level, folder: string): Document[] =>
  readRecipe(pack, level, levelOf(pack, level).training.development ?? [], { pack: folder }).map(
    ({ id: _, ...text }) => text,
  );

/** The entries of the recipe that the pack itself holds. */
export const ownCorpora = (pack: Pack, level: Level): CorpusSpec[] =>
  levelOf(pack, level).training.corpora.filter(({ from }) => from === 'pack');
