import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Level, Pack } from '@tsheg/core';
import { TshegError } from '@tsheg/core';
import type { CorpusFormat } from '@tsheg/core/internal';
import { oneOf } from '@tsheg/core/internal';
import { type Document, readCorpus } from '@tsheg/train';
import { readText } from '../files/read.js';

/** Named as commander names the flags, so that a command can pass its own on. */
export interface CorpusFlags {
  /** By default, words if the corpus has them. */
  readonly level?: Level;
  readonly corpusFormat?: CorpusFormat;
  readonly encoding?: string;
  readonly standard?: string;
}

/** What lies beside the texts in a corpus folder. */
const NOT_CORPUS = /^(?:\.|readme|licen[cs]e|notice)|\.(?:ann|conf|md)$/i;

const annotationsOf = (file: string): string => file.replace(/(?:\.txt)?$/, '.ann');

function filesUnder(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path.replace(/\.ann$/, '.txt')];
  return readdirSync(path)
    .filter((name) => !NOT_CORPUS.test(name))
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

function readFile(
  pack: Pack,
  file: string,
  { level, corpusFormat, encoding, standard }: CorpusFlags,
): Document[] {
  const isBrat = (corpusFormat ?? 'brat') === 'brat' && existsSync(annotationsOf(file));
  const annotations = isBrat ? readText(annotationsOf(file), encoding) : undefined;
  return readCorpus(readText(file, encoding), {
    pack,
    level,
    file,
    format: corpusFormat,
    standard,
    annotations,
  });
}

/**
 * Reads the corpora that a command line names: files, or folders of them. `STANDARD=PATH` gives one its own
 * standard. In a folder of several files, each is one document for cross-validation.
 */
export function readCorpora(pack: Pack, paths: readonly string[], flags: CorpusFlags): Document[] {
  const seen = new Set<string>();
  return paths.flatMap((written) => {
    const prefixed = existsSync(written) ? null : /^([\w-]+)=(.+)$/.exec(written);
    const [, standard = flags.standard, path = written] = prefixed ?? [];
    if (standard !== undefined) oneOf('standard', standard, pack.standards);
    const files = filesUnder(path);
    if (files.length === 0) throw new TshegError('input', 'This folder holds no corpus.', { file: path });
    return files.flatMap((file) => {
      // A shell's `*` names both halves of a brat pair.
      if (seen.has(`${standard}=${file}`)) return [];
      seen.add(`${standard}=${file}`);
      const documents = readFile(pack, file, { ...flags, standard });
      return files.length > 1
        ? documents.map((document) => ({ ...document, id: document.id ?? file }))
        : documents;
    });
  });
}
