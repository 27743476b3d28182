import { B, E, M, S } from '@tsheg/core/internal';
import type { Events } from '../examples/events.js';
import { addGradient, type Likelihood, potentials } from './likelihood.js';

/** The legal pairs of neighbouring tags, as `4 * first + second`. */
const PAIRS = Uint8Array.from(
  [
    [B, M],
    [B, E],
    [M, M],
    [M, E],
    [E, B],
    [E, S],
    [S, B],
    [S, S],
  ],
  ([first, second]) => 4 * first + second,
);

/**
 * A linear-chain CRF over legal tag sequences, by the forward-backward algorithm with each step scaled to sum
 * to 1. As in the decoder, a sequence follows an S and ends in E or S.
 */
export function crfLikelihood(events: Events): Likelihood {
  const { sequenceEnds, outcomes } = events;
  const longest = sequenceEnds.reduce((most, end, k) => Math.max(most, end - (sequenceEnds[k - 1] ?? 0)), 0);
  const emitted = new Float64Array(4 * longest);
  /** Row k + 1 is for the sequence's unit k. */
  const forward = new Float64Array(4 * (longest + 1));
  const totals = new Float64Array(longest);
  const [backward, earlier, shares, links] = [4, 4, 4, 16].map((size) => new Float64Array(size));
  forward[S] = 1;

  function sequence(start: number, length: number, weights: Float64Array, gradient: Float64Array): number {
    const pairsAt = 4 * events.featureOf.length + 16 * events.standards[start];
    const weight = events.weights[start];
    for (let p = 0; p < 8; p++) links[PAIRS[p]] = Math.exp(weights[pairsAt + PAIRS[p]]);
    let loss = 0;
    for (let k = 0; k < length; k++) {
      const pair = pairsAt + 4 * (k === 0 ? S : outcomes[start + k - 1]) + outcomes[start + k];
      loss -= potentials(events, weights, start + k, emitted, 4 * k) + weights[pair];
      gradient[pair] -= weight;
      if (k === length - 1) emitted[4 * k + B] = emitted[4 * k + M] = 0;
      let total = 0;
      for (let tag = 0; tag < 4; tag++) {
        const from = tag === B || tag === S ? E : B;
        const reach =
          forward[4 * k + from] * links[4 * from + tag] +
          forward[4 * k + from + 1] * links[4 * from + 4 + tag];
        shares[tag] = reach * emitted[4 * k + tag];
        total += shares[tag];
      }
      for (let tag = 0; tag < 4; tag++) forward[4 * k + 4 + tag] = shares[tag] / total;
      totals[k] = total;
      loss += Math.log(total);
    }
    backward.fill(1);
    for (let k = length - 1; k >= 0; k--) {
      for (let tag = 0; tag < 4; tag++) {
        shares[tag] = forward[4 * k + 4 + tag] * backward[tag];
        backward[tag] *= emitted[4 * k + tag] / totals[k];
        earlier[tag] = 0;
      }
      addGradient(events, gradient, start + k, shares);
      for (let p = 0; p < 8; p++) {
        const pair = PAIRS[p];
        const onward = links[pair] * backward[pair & 3];
        earlier[pair >> 2] += onward;
        gradient[pairsAt + pair] += weight * forward[4 * k + (pair >> 2)] * onward;
      }
      for (let tag = 0; tag < 4; tag++) backward[tag] = earlier[tag];
    }
    return weight * loss;
  }

  return (weights, gradient) => {
    let loss = 0;
    sequenceEnds.forEach((end, k) => {
      const start = sequenceEnds[k - 1] ?? 0;
      loss += sequence(start, end - start, weights, gradient);
    });
    // A step so long that a path's probability underflows is refused by the line search.
    return Number.isFinite(loss) ? loss : Number.POSITIVE_INFINITY;
  };
}
