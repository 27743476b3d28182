import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Level, Pack } from '@tsheg/core';
import { TshegError } from '@tsheg/core';
import type { CorpusFormat } from '@tsheg/core/internal';
import { oneOf } from '@tsheg/core/internal';
import { checkLabelled, corpusFormatOf, type Document, readCorpus } from '@tsheg/train';
import { readText } from '../files/read.js';
import { visible } from '../terminal/visible.js';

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

interface CorpusFile {
  readonly file: string;
  readonly format: CorpusFormat;
  readonly level: Level;
  readonly documents: Document[];
}

/** Undefined if the file holds no text. */
function readFile(pack: Pack, file: string, flags: CorpusFlags): CorpusFile | undefined {
  const { corpusFormat, encoding, standard } = flags;
  const isBrat = (corpusFormat ?? 'brat') === 'brat' && existsSync(annotationsOf(file));
  const annotations = isBrat ? readText(annotationsOf(file), encoding) : undefined;
  const text = readText(file, encoding);
  const options = { pack, level: flags.level, file, format: corpusFormat, standard, annotations };
  const format = corpusFormatOf(text, options);
  const documents = readCorpus(text, { ...options, format });
  if (documents.length === 0) return undefined;
  return { file, format, level: documents[0].words ? 'words' : 'sentences', documents };
}

/** Says how a path was read, then refuses raw text: in any one file, or spread over many small ones. */
function review(pack: Pack, path: string, read: readonly CorpusFile[]): void {
  if (read.length === 0) return;
  const { level } = read[0];
  const formats = [...new Set(read.map(({ format }) => format))];
  console.error(`Reading ${visible(path)}: format ${formats.join(' and ')}, level ${level}`);
  for (const { file, format, documents } of read) checkLabelled(documents, { pack, level, file, format });
  if (read.length === 1) return;
  for (const format of formats) {
    const documents = read.flatMap((one) => (one.format === format ? one.documents : []));
    checkLabelled(documents, { pack, level, file: path, format });
  }
}

/**
 * Reads the corpora that a command line names: files, or folders of them. `STANDARD=PATH` gives one its own
 * standard. In a folder of several files, each is one document for cross-validation. With no level, the first
 * file settles it for the rest.
 */
export function readCorpora(pack: Pack, paths: readonly string[], flags: CorpusFlags): Document[] {
  const seen = new Set<string>();
  let { level } = flags;
  return paths.flatMap((written) => {
    const prefixed = existsSync(written) ? null : /^([\w-]+)=(.+)$/.exec(written);
    const [, standard = flags.standard, path = written] = prefixed ?? [];
    if (standard !== undefined) oneOf('standard', standard, pack.standards);
    const files = filesUnder(path);
    if (files.length === 0) throw new TshegError('input', 'This folder holds no corpus.', { file: path });
    const read = files.flatMap((file) => {
      // A shell's `*` names both halves of a brat pair.
      if (seen.has(`${standard}=${file}`)) return [];
      seen.add(`${standard}=${file}`);
      const one = readFile(pack, file, { ...flags, level, standard });
      if (!one) console.error(`tsheg: warning: ${visible(file)} holds no text.`);
      level ??= one?.level;
      return one ?? [];
    });
    review(pack, path, read);
    return read.flatMap(({ file, documents }) =>
      files.length > 1 ? documents.map((document) => ({ ...document, id: document.id ?? file })) : documents,
    );
  });
}
