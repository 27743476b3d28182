import type { Level, Pack } from '@tsheg/core';
import { TshegError } from '@tsheg/core';
import type { CorpusFormat, CorpusSpec } from '@tsheg/core/internal';
import { CORPUS_FORMATS, oneOf, splitLines } from '@tsheg/core/internal';
import type { Document } from './document.js';
import { barred } from './formats/barred.js';
import { bratWords } from './formats/brat.js';
import { conllu } from './formats/conllu.js';
import { iob2 } from './formats/iob2.js';
import { parseJsonl } from './formats/jsonl.js';
import type { Parser, Sentence } from './formats/layouts.js';
import { lines } from './formats/lines.js';
import { spaced } from './formats/spaced.js';
import { tagged } from './formats/tagged.js';
import { tsv } from './formats/tsv.js';

const PARSERS: Record<Exclude<CorpusFormat, 'jsonl' | 'brat'>, Parser> = {
  lines,
  tsv,
  conllu,
  iob2,
  spaced,
  tagged,
  barred,
};

export interface CorpusOptions
  extends Pick<CorpusSpec, 'format' | 'standard' | 'weight' | 'borrow' | 'replace' | 'respace'> {
  /** Tells how the language spaces its words. */
  readonly pack: Pack;
  /** Which segments to read. By default, words if the corpus has them. */
  readonly level?: Level;
  /** The file's name, for errors, for document ids and for guessing the format. */
  readonly file?: string;
  /** For brat: the text of the `.ann` file. */
  readonly annotations?: string;
  /** For formats with a sentence to a line: a text with that sentence's document id on the same line. */
  readonly documentIds?: string;
}

/** A corpus that marks no paragraphs is given ones of this many sentences. */
const PARAGRAPH = 10;

function guessFormat(text: string, { file = '', level, annotations }: CorpusOptions): CorpusFormat {
  if (annotations !== undefined) return 'brat';
  const extension = /\.(jsonl|conllu|iob2|tsv)(?:\.gz)?$/i.exec(file)?.[1].toLowerCase();
  if (extension) return extension as CorpusFormat;
  if (/^\s*\{\s*"/.test(text)) return 'jsonl';
  if (/^\s*(?:\S{1,80}\/[A-Za-z]+(?:\]\w+)?\s+){3}/.test(text)) return 'tagged';
  return level === 'words' ? 'spaced' : 'lines';
}

const repair = (text: string, steps: CorpusSpec['replace'] = []): string =>
  steps.reduce((done, [pattern, replacement]) => done.replace(new RegExp(pattern, 'gmu'), replacement), text);

/** Where words are not spaced, a space is still needed between two ASCII words. */
function joinParts(parts: readonly string[], spaced: boolean): string {
  const needsSpace = (i: number): boolean =>
    i > 0 && (spaced || /^[\w.,;:?!]\w$/.test(parts[i - 1].slice(-1) + parts[i][0]));
  return parts.map((part, i) => (needsSpace(i) ? ` ${part}` : part)).join('');
}

function paragraphsOf(
  sentences: readonly Sentence[],
  idOf: (sentence: Sentence) => string | undefined,
): Sentence[][] {
  const hasMarks = sentences.some((sentence, i) => i > 0 && (sentence.opens || idOf(sentence) !== undefined));
  const paragraphs: Sentence[][] = [];
  for (const sentence of sentences) {
    const last = paragraphs.at(-1);
    const ends =
      !last || sentence.opens || idOf(sentence) !== idOf(last[0]) || (!hasMarks && last.length === PARAGRAPH);
    if (ends) paragraphs.push([sentence]);
    else last.push(sentence);
  }
  return paragraphs;
}

function toDocuments(
  sentences: readonly Sentence[],
  format: CorpusFormat,
  options: CorpusOptions,
): Document[] {
  const { pack, file = 'corpus', respace } = options;
  const level = options.level ?? (sentences[0]?.words ? 'words' : 'sentences');
  const spaced = pack.words?.units.spacesInWords ?? true;
  const ids = options.documentIds === undefined ? [] : splitLines(options.documentIds);
  const idOf = ({ line }: Sentence): string | undefined => ids[line - 1]?.trim();
  // The parsers leave a tab between a word's units, and a vertical tab for "_".
  const spell = (word: string): string =>
    joinParts(word.replaceAll('\v', spaced ? ' ' : '_').split('\t'), spaced);
  const textOf = ({ text, words = [] }: Sentence): string =>
    repair(text ?? joinParts(words.map(spell), spaced), respace);

  if (level === 'sentences') {
    const spacedSentences = spaced || pack.words?.units.trailing !== undefined;
    return paragraphsOf(sentences, idOf).map((paragraph) => {
      const texts = paragraph.map(textOf);
      return { text: joinParts(texts, spacedSentences), sentences: texts, id: idOf(paragraph[0]) };
    });
  }
  return sentences.map((sentence) => {
    if (!sentence.words)
      throw new TshegError('input', `The format "${format}" marks no words. Name another format.`, { file });
    return { text: textOf(sentence), words: sentence.words.map(spell), id: idOf(sentence) };
  });
}

/**
 * Reads one corpus file.
 *
 * @example
 * const documents = readCorpus(text, { pack, level: 'words', format: 'conllu' });
 */
export function readCorpus(typed: string, options: CorpusOptions): Document[] {
  const { file = 'corpus', level, standard, weight, borrow } = options;
  const text = repair(typed.replace(/^\ufeff/, ''), options.replace);
  const format = oneOf('corpus format', options.format ?? guessFormat(text, options), CORPUS_FORMATS);
  let documents: Document[];
  if (format === 'jsonl') documents = parseJsonl(text, file, level);
  else if (format !== 'brat') documents = toDocuments(PARSERS[format](text, file), format, options);
  else if (options.annotations === undefined)
    throw new TshegError('input', 'A brat text needs its .ann file beside it.', { file });
  else
    documents = [
      { text, [level ?? 'words']: bratWords(text, options.annotations, file.replace(/\.txt$/, '.ann')) },
    ];
  return documents
    .filter((document) => /\S/.test(document.text))
    .map((document) => ({ ...document, standard, weight, borrow }));
}
