import type { Level, Pack } from '@tsheg/core';
import { TshegError } from '@tsheg/core';
import type { CorpusFormat, CorpusSpec } from '@tsheg/core/internal';
import { CORPUS_FORMATS, oneOf, splitLines } from '@tsheg/core/internal';
import type { Document } from './document.js';
import { brat } from './formats/brat.js';
import { columns } from './formats/columns.js';
import { conllu } from './formats/conllu.js';
import { json, jsonl } from './formats/json.js';
import { linesOf, type Reading, type Sentence } from './formats/layouts.js';
import { LINE_PARSERS } from './formats/lines.js';
import { table } from './formats/table.js';
import { guessFormat } from './guess.js';
import { isSpaced, joinParts } from './spacing.js';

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

const repair = (text: string, steps: CorpusSpec['replace'] = []): string =>
  steps.reduce((done, [pattern, replacement]) => done.replace(new RegExp(pattern, 'gmu'), replacement), text);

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
  const spaced = isSpaced(pack);
  const ids = options.documentIds === undefined ? [] : splitLines(options.documentIds);
  const idOf = ({ line }: Sentence): string | undefined => ids[line - 1]?.trim();
  const textOf = ({ text, words = [] }: Sentence): string =>
    repair(text ?? joinParts(words, spaced), respace);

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
    return { text: textOf(sentence), words: sentence.words, id: idOf(sentence) };
  });
}

function parse(text: string, format: CorpusFormat, options: CorpusOptions): Document[] {
  const reading = readingOf(options);
  switch (format) {
    case 'jsonl':
      return jsonl(text, reading);
    case 'json':
      return json(text, reading);
    case 'brat':
      if (options.annotations === undefined)
        throw new TshegError('input', 'A brat text needs its .ann file beside it.', { file: reading.file });
      return [brat(text, options.annotations, reading, Boolean(options.replace?.length))];
    case 'csv':
    case 'tsv':
      return toDocuments(table(text, reading), format, options);
    case 'iob2':
    case 'bmes':
      return toDocuments(columns(text, reading), format, options);
    case 'conllu':
      return toDocuments(conllu(text, reading), format, options);
    default:
      return toDocuments(LINE_PARSERS[format](linesOf(text), reading), format, options);
  }
}

const readingOf = ({ pack, file = 'corpus', level }: CorpusOptions): Reading => ({ pack, file, level });

function repaired(typed: string, { replace, annotations }: CorpusOptions): string {
  const text = repair(typed.replace(/^\ufeff+/, ''), replace);
  // Python's csv module ends lines so on Windows. It means no blank line. Annotations count every character.
  return annotations === undefined ? text.replaceAll('\r\r\n', '\n') : text;
}

function formatOf(text: string, options: CorpusOptions): CorpusFormat {
  if (options.format !== undefined) return oneOf('corpus format', options.format, CORPUS_FORMATS);
  return options.annotations === undefined ? guessFormat(text, readingOf(options)) : 'brat';
}

/** The format in which `readCorpus` reads this text with these options. */
export const corpusFormatOf = (text: string, options: CorpusOptions): CorpusFormat =>
  formatOf(repaired(text, options), options);

/**
 * Reads one corpus file.
 *
 * @example
 * const documents = readCorpus(text, { pack, level: 'words', format: 'conllu' });
 */
export function readCorpus(typed: string, options: CorpusOptions): Document[] {
  const { standard, weight, borrow } = options;
  const text = repaired(typed, options);
  return parse(text, formatOf(text, options), options)
    .filter((document) => /\S/.test(document.text))
    .map((document) => ({ ...document, standard, weight, borrow }));
}
