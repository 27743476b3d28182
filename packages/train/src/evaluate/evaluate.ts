import { readVocabulary } from '@tsheg/core/dictionary/lexicon';
import { TshegError } from '@tsheg/core/errors';
import { decodeText } from '@tsheg/core/model/bytes';
import { readModel } from '@tsheg/core/model/open';
import type { SegmenterOptions } from '@tsheg/core/options';
import type { Level, Pack } from '@tsheg/core/pack';
import { createSegmenter } from '@tsheg/core/segmenter';
import { createFold } from '@tsheg/core/text/fold';
import { createSpeller } from '@tsheg/core/words/spelling';
import { AFFIX_SIGN } from '@tsheg/core/words/unit-types';
import { type Document, goldSpans } from '../corpus/document.js';
import { type Rates, rates, scoredPositions, startsByEnd, type Tally, tally } from './scores.js';

export interface EvaluateOptions extends SegmenterOptions {
  /** By default, words if the documents have them. */
  readonly level?: Level;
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
  /** For words, if the pack's model has a vocabulary. */
  readonly vocabulary?: VocabularyScores;
}

/** One document's counts. Experiments pool and resample these. */
export interface DocumentTally {
  readonly span: Tally;
  readonly boundary: Tally;
  /** Gold words that are out of vocabulary, and how many of them were found. */
  readonly unseen?: { readonly gold: number; readonly hits: number };
}

export function levelFor(documents: readonly Document[], level: Level | undefined): Level {
  if (documents.length === 0) throw new TshegError('input', 'There are no gold documents to score against.');
  return level ?? (documents[0].words ? 'words' : 'sentences');
}

function createVocabularyTest(pack: Pack): ((word: string) => boolean) | undefined {
  if (pack.words?.model === undefined) return undefined;
  const { vocabulary, standards } = readModel(pack.words, 'words');
  if (vocabulary.length === 0) return undefined;
  const lexicons = readVocabulary(decodeText(vocabulary), standards.length);
  const spell = createSpeller(pack.words.units, createFold(pack.folding));
  return (word) => {
    const key = spell(word).join(' ');
    // Out of its syllable, an affix is spelt without its sign.
    return lexicons.some(({ counts }) => counts.has(key) || counts.has(AFFIX_SIGN + key));
  };
}

export function tallyDocuments(
  pack: Pack,
  documents: readonly Document[],
  { level: asked, ...options }: EvaluateOptions,
): DocumentTally[] {
  const level = levelFor(documents, asked);
  const segmenter = createSegmenter(pack, options);
  const isKnown = level === 'words' ? createVocabularyTest(pack) : undefined;
  return documents.map((document) => {
    const { text } = document;
    const positions = scoredPositions(pack, text);
    const gold = goldSpans(document, level);
    const system = startsByEnd(segmenter.spans(text, level), positions);
    const counts = tally(startsByEnd(gold, positions), system);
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

/** Scores a pack against gold documents. */
export function evaluate(pack: Pack, documents: readonly Document[], options: EvaluateOptions = {}): Scores {
  return scoresOf(tallyDocuments(pack, documents, options));
}
