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

/** Reads one entry of a training recipe, whose paths start at `root`. */
export function readRecipeEntry(pack: Pack, level: Level, corpus: CorpusSpec, root: string): Document[] {
  const files = expand(join(root, corpus.path));
  if (files.length === 0) {
    const source = corpus.source ? ` It comes from ${corpus.source}.` : '';
    throw new TshegError('input', `The corpus ${join(root, corpus.path)} is missing.${source}`);
  }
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

/** Reads every corpus under `training: corpora:` in a level's YAML. */
export function readRecipe(pack: Pack, level: Level, root: string, folder = root): Document[] {
  return levelOf(pack, level).training.corpora.flatMap((corpus) =>
    readRecipeEntry(pack, level, corpus, corpus.from === 'pack' ? folder : root),
  );
}
