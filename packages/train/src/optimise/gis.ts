import type { TrainingSpec } from '@tsheg/core/internal';
import type { Events } from '../examples/events.js';
import { maxentLikelihood } from './likelihood.js';

const NEWTON_STEPS = 30;

/**
 * The step δ with `observed = expected · exp(bound · δ) + (weight + δ) / variance`: the update of iterative
 * scaling under a Gaussian prior. The right side is convex and rising, so Newton's method converges from above.
 */
function solveStep(
  observed: number,
  expected: number,
  weight: number,
  bound: number,
  variance: number,
): number {
  let step =
    expected > 0 ? Math.max(0, Math.log((observed + Math.abs(weight) / variance) / expected) / bound) : 0;
  for (let i = 0; i < NEWTON_STEPS; i++) {
    const scaled = expected * Math.exp(bound * step);
    const change = (scaled + (weight + step) / variance - observed) / (bound * scaled + 1 / variance);
    step -= change;
    if (Math.abs(change) < 1e-9) break;
  }
  return step;
}

/** Generalised iterative scaling. It returns shared weights only, by feature and outcome. */
export function scaleIteratively(
  events: Events,
  { iterations, prior }: Pick<TrainingSpec, 'iterations' | 'prior'>,
  onIteration?: (iteration: number, value: number) => void,
): Float64Array {
  const { slots, featureOf, templateCount, outcomeCount: width } = events;
  const likelihood = maxentLikelihood({ ...events, slots: slots.map((slot) => featureOf[slot]) });
  const [weights, observed, surplus] = [0, 0, 0].map(() => new Float64Array(width * events.featureCount));
  slots.forEach((slot, k) => {
    const i = Math.floor(k / templateCount);
    observed[width * featureOf[slot] + events.outcomes[i]] += events.weights[i];
  });
  for (let iteration = 1; iteration <= iterations; iteration++) {
    // The likelihood's gradient is each feature's expected count less its observed one.
    const value = likelihood(weights, surplus.fill(0));
    for (let k = width; k < weights.length; k++) {
      weights[k] += solveStep(
        observed[k],
        Math.max(0, observed[k] + surplus[k]),
        weights[k],
        templateCount,
        prior,
      );
    }
    onIteration?.(iteration, value);
  }
  return weights;
}
