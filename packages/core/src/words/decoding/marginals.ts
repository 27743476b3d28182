import { FIRST } from '../units/scanner.js';
import { B, E, endsWord, fits, M, S, startsWord } from '../units/tags.js';

const TAGS = [B, M, E, S];

function logSum(terms: readonly number[]): number {
  const top = Math.max(...terms);
  return Number.isFinite(top)
    ? top + Math.log(terms.reduce((sum, term) => sum + Math.exp(term - top), 0))
    : top;
}

/** The probability of a cut before each unit, over all legal tag sequences: the forward-backward algorithm. */
export function cutProbabilities(
  scores: Int16Array,
  gaps: Uint8Array,
  transitions: readonly number[],
  limit: number,
  scale: number,
): Float64Array {
  const step = (previous: number, tag: number, i: number): number => {
    if (endsWord(previous) !== startsWord(tag) || !fits(tag, gaps[i], gaps[i + 1]))
      return Number.NEGATIVE_INFINITY;
    return (scores[4 * i + tag] + transitions[4 * previous + tag]) / scale;
  };
  const forward: number[][] = [];
  let before = TAGS.map((tag) => (tag === S ? 0 : Number.NEGATIVE_INFINITY));
  for (let i = FIRST; i < limit; i++) {
    before = TAGS.map((tag) => logSum(TAGS.map((previous) => before[previous] + step(previous, tag, i))));
    forward.push(before);
  }
  const total = logSum(before);
  const probabilities = new Float64Array(limit);
  let after = [0, 0, 0, 0];
  for (let i = limit - 1; i >= FIRST; i--) {
    const here = forward[i - FIRST];
    probabilities[i] = Math.min(1, Math.exp(logSum([here[B] + after[B], here[S] + after[S]]) - total));
    after = TAGS.map((previous) => logSum(TAGS.map((tag) => after[tag] + step(previous, tag, i))));
  }
  return probabilities;
}
