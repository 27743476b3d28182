import type { Level, Pack } from '@tsheg/core';
import { TshegError } from '@tsheg/core';
import type { Document } from '../corpus/document.js';
import { createRandom } from '../examples/random.js';
import {
  type EvaluateOptions,
  levelFor,
  type Scores,
  scoresOf,
  tallyDocuments,
} from '../scoring/evaluate.js';
import { packFor, requireTraining, splitsOf } from '../scoring/trials.js';

export interface CurveOptions extends EvaluateOptions {
  /** In gold sentences or words. By default, a sixteenth of the training data, an eighth, a quarter and half. */
  readonly sizes?: readonly number[];
}

export interface CurvePoint extends Scores {
  /** The gold sentences or words that a model was trained on; the mean, over folds. */
  readonly size: number;
}

const SHARES = [1 / 16, 1 / 8, 1 / 4, 1 / 2];

const sizeOf = (documents: readonly Document[], level: Level): number =>
  documents.reduce((sum, document) => sum + (document[level]?.length ?? 0), 0);

/** Whole texts from all over the corpus, in their own order, until there are `size` segments. Samples nest. */
function sample(documents: readonly Document[], level: Level, size: number): Document[] {
  const random = createRandom();
  const left = [...documents.keys()];
  const taken = new Set<number>();
  for (let total = 0; total < size && left.length > 0; left.pop()) {
    const drawn = random(left.length);
    taken.add(left[drawn]);
    total += sizeOf([documents[left[drawn]]], level);
    left[drawn] = left[left.length - 1];
  }
  return documents.filter((_, i) => taken.has(i));
}

/** Scores models of more and more of the training data. The last point has all of it. */
export function learningCurve(
  pack: Pack,
  documents: readonly Document[],
  { sizes, ...options }: CurveOptions,
): CurvePoint[] {
  requireTraining(options);
  if (sizes?.some((size) => !(size > 0))) throw new TshegError('option', 'Every size must be above 0.');
  const level = levelFor(documents, options.level);
  const settings = { ...options, level };
  const splits = splitsOf(documents, options);
  const meanSize = (parts: typeof splits): number =>
    Math.round(parts.reduce((sum, { training = [] }) => sum + sizeOf(training, level), 0) / parts.length);
  const most = meanSize(splits);
  const samples = (sizes ?? SHARES.map((share) => share * most))
    .toSorted((a, b) => a - b)
    .map((size) =>
      splits.map(({ training = [], test }) => ({ training: sample(training, level, size), test })),
    );
  // Sizes that come to the same texts are one point.
  const bySize = new Map([...samples, splits].map((parts) => [meanSize(parts), parts]));
  return Array.from(bySize, ([size, parts]) => ({
    size,
    ...scoresOf(
      parts.flatMap((split) => tallyDocuments(packFor(pack, split, settings), split.test, settings)),
    ),
  }));
}
