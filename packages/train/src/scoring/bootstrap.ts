import { createRandom } from '../examples/random.js';
import { type DocumentTally, type Metric, rates } from './scores.js';
import { groupById } from './trials.js';

/** A difference in F1, in points. */
export interface Gain {
  readonly points: number;
  /** The 95% interval. A gain may be noise if it holds 0. Absent with fewer than five documents to resample. */
  readonly interval?: readonly [low: number, high: number];
}

const RESAMPLES = 2000;
const FEWEST_DOCUMENTS = 5;

/** By document, F1's numerator and denominator. */
function fractions(tallies: readonly DocumentTally[], metric: Metric): [number[], number[]] {
  const groups = groupById(tallies).map((group) => group.map((tally) => tally[metric]));
  return [
    groups.map((group) => group.reduce((sum, { hits }) => sum + 200 * hits, 0)),
    groups.map((group) => group.reduce((sum, { gold, system }) => sum + gold + system, 0)),
  ];
}

/**
 * How far `system` is ahead of `baseline` on the same documents, by the paired bootstrap: both are scored on
 * each resample, so that easy and hard documents cancel out.
 */
export function pairedGain(
  system: readonly DocumentTally[],
  baseline: readonly DocumentTally[],
  metric: Metric,
): Gain {
  const f1 = (tallies: readonly DocumentTally[]): number => rates(tallies.map((tally) => tally[metric])).f1;
  const points = f1(system) - f1(baseline);
  const columns = [...fractions(system, metric), ...fractions(baseline, metric)];
  const count = columns[0].length;
  if (count < FEWEST_DOCUMENTS) return { points };
  const random = createRandom();
  const gains = Float64Array.from({ length: RESAMPLES }, () => {
    const sums = [0, 0, 0, 0];
    for (let drawn = 0; drawn < count; drawn++) {
      const document = random(count);
      for (let k = 0; k < 4; k++) sums[k] += columns[k][document];
    }
    return sums[0] / (sums[1] || 1) - sums[2] / (sums[3] || 1);
  }).sort();
  const tail = RESAMPLES / 40;
  return { points, interval: [gains[tail], gains[RESAMPLES - 1 - tail]] };
}
