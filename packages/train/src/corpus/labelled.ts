// Raw text reads as gold without any error: each line is a sentence, and each stretch between spaces a word.
// These tests refuse only what is plain, because a poor pack must still be able to score on good gold.
import type { Level, Pack } from '@tsheg/core';
import { createSegmenter, type Segmenter, TshegError } from '@tsheg/core';
import type { CorpusFormat } from '@tsheg/core/internal';
import type { Document } from './document.js';
import { shareOf, unitsOf } from './spacing.js';

export interface LabelledOptions {
  readonly pack: Pack;
  readonly level: Level;
  /** The corpus's name, for the error. */
  readonly file?: string;
  /** What it was read as. A format that spells out each sentence is trusted to mean the long ones. */
  readonly format?: CorpusFormat;
}

const SAMPLED_DOCUMENTS = 300;
const SAMPLED_SEGMENTS = 5000;
/** With fewer texts, it may be chance that none has a cut. */
const FEWEST_UNCUT = 5;

const quote = (text: string): string => JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);

const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);

/** Counts with the pack's rules. A model that is stale gives no evidence, and is no reason to stop here. */
function countByRules(pack: Pack, count: (segmenter: Segmenter) => number): number {
  try {
    return count(createSegmenter(pack, { mode: 'rules' }));
  } catch (error) {
    if (error instanceof TshegError) return 0;
    throw error;
  }
}

const hasSpace = (word: string): boolean => /\S\s+\S/.test(word);

/** In a script without spaces, raw text gives "words" that are whole clauses. */
function clausesAsWords(words: readonly string[], pack: Pack): string | undefined {
  const spelt = unitsOf(words, pack);
  const isClause = (units: string[]): boolean =>
    units.length > 12 || (units.length > 4 && /\p{Terminal_Punctuation}/u.test(units.join('')));
  const inClauses = sum(spelt.filter(isClause).map((units) => units.length));
  const example = words.find((word, i) => isClause(spelt[i]) && /\p{Lo}/u.test(word));
  if (!example || inClauses <= 0.6 * sum(spelt.map((units) => units.length))) return undefined;
  return `its words are whole clauses, such as ${quote(example)}`;
}

/** In a script with spaces, raw text is cut at every space and nowhere else. */
function spacesAsCuts(texts: readonly Document[], words: readonly string[], pack: Pack): string | undefined {
  const isCutAtSpaces = ({ text, words = [] }: Document): boolean =>
    words.length === text.match(/\S+/g)?.length && !words.some(hasSpace);
  if (shareOf(texts, isCutAtSpaces) < 0.9 || shareOf(words, hasSpace) >= 0.01) return undefined;
  const punctuated = words.filter((word) => /\p{Terminal_Punctuation}$/u.test(word));
  const stuck = punctuated.filter((word) => /\p{L}/u.test(word));
  if (stuck.length >= Math.max(2, 0.8 * punctuated.length))
    return `it is cut at every space and nowhere else, which gives words such as ${quote(stuck[0])}`;
  if (!pack.words?.units.spacesInWords) return undefined;
  const joined = countByRules(pack, (segmenter) =>
    sum(texts.map(({ text }) => segmenter.words(text).filter(hasSpace).length)),
  );
  return joined >= Math.max(4, 0.1 * words.length)
    ? 'it is cut at every space, and joins no words'
    : undefined;
}

/** Quotations and asides, whose sentences may count as one. */
const ENCLOSED = /[\p{Pi}\p{Ps}][^\p{Pf}\p{Pe}]{0,500}[\p{Pf}\p{Pe}]|"[^"]{0,500}"/gu;
/** A stop between a small word and a capital, or a script's own full stop before a letter. */
const PLAIN_END =
  /(?<![\p{L}\p{M}.])[\p{Ll}\p{M}]{2,40}[.!?]\s+(?=\p{Lu})|(?![.!?．])\p{Sentence_Terminal}\s*(?=\p{L})/gu;
/** Sentences are shorter than this on average, in any script. */
const PARAGRAPH_LENGTH = 300;

/** Raw text has sentence ends inside its lines, whether those are paragraphs or were wrapped. */
function endsInsideLines(sentences: readonly string[], pack: Pack): string | undefined {
  const inner = sentences.map((sentence) => sentence.replace(ENCLOSED, '').match(PLAIN_END)?.length ?? 0);
  const closed = sentences.filter((sentence) => /\p{P}$/u.test(sentence)).length;
  const enough = Math.max(Math.min(2, sentences.length), 0.5 * closed, 0.15 * sentences.length);
  const problem = (example: string): string => `its lines hold several sentences, as ${quote(example)} does`;
  if (sum(inner) >= enough) return problem(sentences[inner.findIndex(Boolean)]);
  // Unicode does not know every script's sentence ends, but the pack's sure rules do.
  if (sentences.join('').length < PARAGRAPH_LENGTH * sentences.length || !pack.sentences) return undefined;
  const sure = countByRules(pack, (segmenter) =>
    sum(
      sentences.map(
        (text) =>
          segmenter
            .explain(text, 'sentences')
            .filter(({ boundary, by, end }) => boundary && by === 'rule' && end < text.length).length,
      ),
    ),
  );
  return sure >= sentences.length
    ? problem(sentences.reduce((a, b) => (b.length > a.length ? b : a)))
    : undefined;
}

const SPELLS_OUT_SENTENCES: readonly CorpusFormat[] = ['jsonl', 'json', 'conllu', 'brat', 'iob2', 'bmes'];

const FIXES: Record<Level, string> = {
  words:
    'Put a space or | between words, and _ for a space inside one. For sentences, give --level sentences',
  sentences: 'Put each sentence on a line of its own, and a blank line only between paragraphs',
};

function problemOf(
  documents: readonly Document[],
  { pack, level, format }: LabelledOptions,
): string | undefined {
  const step = Math.ceil(documents.length / SAMPLED_DOCUMENTS);
  const texts = documents.filter((_, i) => i % step === 0);
  const segments = texts.flatMap((document) => document[level] ?? []).slice(0, SAMPLED_SEGMENTS);
  if (segments.length === 0) return undefined;
  const isTrusted = format !== undefined && SPELLS_OUT_SENTENCES.includes(format);
  const problem =
    level === 'words'
      ? (clausesAsWords(segments, pack) ?? spacesAsCuts(texts, segments, pack))
      : isTrusted
        ? undefined
        : endsInsideLines(segments, pack);
  const isUncut = documents.length >= FEWEST_UNCUT && documents.every((one) => one[level]?.length === 1);
  return (
    problem ?? (isUncut ? `each of its texts is one ${level.slice(0, -1)}, so it marks no cut` : undefined)
  );
}

/**
 * Throws a `TshegError` if a corpus is plainly raw text, on which scores mean nothing and a model learns never
 * to cut. Text with one sentence a line is gold for sentences, and passes.
 *
 * @example
 * checkLabelled(readCorpus(text, { pack, level: 'words' }), { pack, level: 'words' });
 */
export function checkLabelled(documents: readonly Document[], options: LabelledOptions): void {
  const { level, file = 'corpus' } = options;
  const problem = problemOf(documents, options);
  if (problem === undefined) return;
  const message = `This looks like unlabelled raw text, not gold ${level}: ${problem}. ${FIXES[level]}.`;
  throw new TshegError('input', message, { file });
}
