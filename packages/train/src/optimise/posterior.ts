// The parameters that the optimisers move, with `outcomeCount` to a feature or slot:
//
//   shared, by feature │ own, by slot (if the corpora follow several standards) │ tag pairs (for a CRF)
import type { TrainingSpec } from '@tsheg/core/internal';
import type { Events } from '../examples/events.js';
import { crfLikelihood } from './crf.js';
import type { Objective } from './lbfgs.js';
import { maxentLikelihood } from './likelihood.js';

/** About p(1 - p) for a typical example once training is under way. */
const CURVATURE = 0.02;

export interface Posterior {
  readonly size: number;
  /** The negative log-likelihood plus the Gaussian priors. */
  readonly objective: Objective;
  readonly scales: Float32Array;
  /** Where the slots' own weights start; equal to `pairsAt` if there are none. */
  readonly ownAt: number;
  readonly pairsAt: number;
}

/** An earlier model, from which the parameters are departures. */
export interface Anchor {
  /** In the layout of a `Likelihood`'s weights. */
  readonly mean: Float64Array;
  /** By feature: the precision that each sighting adds to its prior. */
  readonly stiffness: Float32Array;
}

export function createPosterior(
  events: Events,
  settings: Pick<TrainingSpec, 'algorithm' | 'prior' | 'standardPrior'>,
  anchor?: Anchor,
): Posterior {
  const { featureOf, slotCounts, outcomeCount: width } = events;
  const isCrf = settings.algorithm === 'crf';
  const likelihood = (isCrf ? crfLikelihood : maxentLikelihood)(events);
  const hasOwn = events.standards.some((standard) => standard !== events.standards[0]);
  const ownAt = width * events.featureCount;
  const slotCells = width * featureOf.length;
  const pairsAt = ownAt + (hasOwn ? slotCells : 0);
  const size = pairsAt + (isCrf ? 16 * events.standardCount : 0);
  const [weights, slopes] = [0, 0].map(() => new Float64Array(slotCells + size - pairsAt));

  const counts = new Float32Array(size).fill(events.outcomes.length, pairsAt);
  for (let k = width; k < slotCells; k++) {
    const slot = Math.floor(k / width);
    counts[featureOf[slot] * width + (k % width)] += slotCounts[slot];
    if (hasOwn) counts[ownAt + k] = slotCounts[slot];
  }
  const precisions = Float64Array.from(counts, (count, i) => {
    const variance = i >= ownAt && i < pairsAt ? settings.standardPrior : settings.prior;
    const feature = i < ownAt ? Math.floor(i / width) : (featureOf[Math.floor((i - ownAt) / width)] ?? 1);
    return 1 / variance + (anchor?.stiffness[feature] ?? 0) * count;
  });

  const objective: Objective = (point, gradient) => {
    for (let slot = 1; slot < featureOf.length; slot++) {
      for (let k = slot * width, shared = featureOf[slot] * width, end = k + width; k < end; k++, shared++) {
        weights[k] = hasOwn ? point[shared] + point[ownAt + k] : point[shared];
      }
    }
    weights.set(point.subarray(pairsAt), slotCells);
    if (anchor) for (let k = 0; k < weights.length; k++) weights[k] += anchor.mean[k];
    let value = likelihood(weights, slopes.fill(0));
    for (let i = 0; i < size; i++) {
      gradient[i] = precisions[i] * point[i];
      value += 0.5 * gradient[i] * point[i];
    }
    for (let slot = 1; slot < featureOf.length; slot++) {
      for (let k = slot * width, shared = featureOf[slot] * width, end = k + width; k < end; k++, shared++) {
        gradient[shared] += slopes[k];
        if (hasOwn) gradient[ownAt + k] += slopes[k];
      }
    }
    for (let i = pairsAt; i < size; i++) gradient[i] += slopes[slotCells + i - pairsAt];
    return value;
  };

  const scales = counts.map((count, i) => 1 / (precisions[i] + CURVATURE * count));
  return { size, objective, scales, ownAt, pairsAt };
}
