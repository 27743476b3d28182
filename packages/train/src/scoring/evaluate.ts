import type { Level, Pack, Span } from '@tsheg/core';
import { createSegmenter, type Segmenter, type SegmenterOptions, TshegError } from '@tsheg/core';
import { settle } from '@tsheg/core/internal';
import { type Document, goldSpans } from '../corpus/document.js';
import { createVocabularyTest } from './known-words.js';
import { type DocumentTally, type Rates, rates, scoredPositions, startsByEnd, tally } from './scores.js';
import { type Protocol, packFor, splitsOf } from './trials.js';

export interface EvaluateOptions extends SegmenterOptions, Protocol {
  /** By default, words if the documents have them. */
  readonly level?: Level;
  /** The vocabulary for OOV scores, matched exactly, as the SIGHAN scorer does. By default, the model's own. */
  readonly knownWords?: readonly string[];
  /** Segments all the documents in one call, so that a pack's `rejoin` sees across them. */
  readonly asOneText?: boolean;
}

/** In percent. A word is out of vocabulary if, once folded, the model's training corpora lack it. */
export interface VocabularyScores {
  readonly oovRate: number;
  readonly oovRecall: number;
  readonly ivRecall: number;
}

export interface Scores {
  readonly span: Rates;
  readonly boundary: Rates;
  /** For words, if there is a vocabulary. */
  readonly vocabulary?: VocabularyScores;
}

export interface Evaluation extends Scores {
  /** In cross-validation, each fold's own scores. The others pool the folds' counts. */
  readonly folds?: readonly Scores[];
}

export function levelFor(documents: readonly Document[], level: Level | undefined): Level {
  if (documents.length === 0) throw new TshegError('input', 'There are no gold documents to score against.');
  return level ?? (documents[0].words ? 'words' : 'sentences');
}

/** What is left for `createSegmenter`, which refuses any option that it does not know. */
export function segmenterOptions(options: EvaluateOptions): SegmenterOptions {
  const { level, knownWords, asOneText, folds, training, onTraining, ...rest } = options;
  return rest;
}

/** A blank line ends a segment at both levels, whatever the options. */
const BETWEEN_TEXTS = '\n\n';

function spansTogether(segmenter: Segmenter, documents: readonly Document[], level: Level): Span[][] {
  const spans = segmenter.spans(documents.map(({ text }) => text).join(BETWEEN_TEXTS), level);
  let [offset, next] = [0, 0];
  return documents.map(({ text }) => {
    const own: Span[] = [];
    for (; next < spans.length && spans[next].start < offset + text.length; next++)
      own.push({ start: spans[next].start - offset, end: spans[next].end - offset });
    offset += text.length + BETWEEN_TEXTS.length;
    return own;
  });
}

/** Scores the pack as it is: nothing is trained. */
export function tallyDocuments(
  pack: Pack,
  documents: readonly Document[],
  options: EvaluateOptions,
): DocumentTally[] {
  const level = levelFor(documents, options.level);
  const segmenter = createSegmenter(pack, segmenterOptions(options));
  const isKnown = level === 'words' ? createVocabularyTest(pack, options.knownWords) : undefined;
  const together = options.asOneText ? spansTogether(segmenter, documents, level) : undefined;
  return documents.map((document, i) => {
    const { text, id } = document;
    const positions = scoredPositions(pack, text);
    const gold = goldSpans(document, level);
    const system = startsByEnd(together?.[i] ?? segmenter.spans(text, level), positions);
    const counts = { ...tally(startsByEnd(gold, positions), system), id };
    if (!isKnown) return counts;
    const unseen = tally(
      startsByEnd(
        gold.filter(({ start, end }) => !isKnown(text.slice(start, end))),
        positions,
      ),
      system,
    ).span;
    return { ...counts, unseen };
  });
}

export function scoresOf(tallies: readonly DocumentTally[]): Scores {
  const scores = {
    span: rates(tallies.map(({ span }) => span)),
    boundary: rates(tallies.map(({ boundary }) => boundary)),
  };
  if (!tallies.some(({ unseen }) => unseen)) return scores;
  const sum = (count: (tally: DocumentTally) => number | undefined): number =>
    tallies.reduce((total, one) => total + (count(one) ?? 0), 0);
  const [words, hits] = [sum(({ span }) => span.gold), sum(({ span }) => span.hits)];
  const [unseenWords, unseenHits] = [sum(({ unseen }) => unseen?.gold), sum(({ unseen }) => unseen?.hits)];
  const vocabulary = {
    oovRate: (100 * unseenWords) / (words || 1),
    oovRecall: (100 * unseenHits) / (unseenWords || 1),
    ivRecall: (100 * (hits - unseenHits)) / (words - unseenWords || 1),
  };
  return { ...scores, vocabulary };
}

/** By split, trains if the options ask for it, and scores. */
export function tallySplits(
  pack: Pack,
  documents: readonly Document[],
  options: EvaluateOptions,
): DocumentTally[][] {
  const settings = { ...options, level: levelFor(documents, options.level) };
  settle(pack, segmenterOptions(options));
  return splitsOf(documents, options).map((split) =>
    tallyDocuments(packFor(pack, split, settings), split.test, settings),
  );
}

export function evaluationOf(splits: readonly DocumentTally[][]): Evaluation {
  return { ...scoresOf(splits.flat()), ...(splits.length > 1 && { folds: splits.map(scoresOf) }) };
}

/**
 * Scores a pack against gold documents.
 *
 * @example
 * evaluate(pack, documents, { folds: 10 }).span.f1;
 */
export function evaluate(
  pack: Pack,
  documents: readonly Document[],
  options: EvaluateOptions = {},
): Evaluation {
  return evaluationOf(tallySplits(pack, documents, options));
}
