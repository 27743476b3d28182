import type { Events } from '../examples/events.js';

/**
 * The negative log-likelihood of the events. `weights` has one weight for each slot and outcome, then, for a
 * CRF, 16 tag-pair weights for each standard. The gradient is added to `gradient`, in the same layout.
 */
export type Likelihood = (weights: Float64Array, gradient: Float64Array) => number;

/** Writes each outcome's exp(score - top) at example `i` to `into`, and returns the right outcome's score - top. */
export function potentials(
  events: Events,
  weights: Float64Array,
  i: number,
  into: Float64Array,
  at: number,
): number {
  const { slots, templateCount, outcomeCount } = events;
  const hasFour = outcomeCount === 4;
  let a = 0;
  let b = 0;
  let c = hasFour ? 0 : Number.NEGATIVE_INFINITY;
  let d = c;
  for (let k = i * templateCount, end = k + templateCount; k < end; k++) {
    const row = slots[k] * outcomeCount;
    a += weights[row];
    b += weights[row + 1];
    if (!hasFour) continue;
    c += weights[row + 2];
    d += weights[row + 3];
  }
  const top = Math.max(a, b, c, d);
  into[at] = Math.exp(a - top);
  into[at + 1] = Math.exp(b - top);
  into[at + 2] = Math.exp(c - top);
  into[at + 3] = Math.exp(d - top);
  const outcome = events.outcomes[i];
  return (outcome === 0 ? a : outcome === 1 ? b : outcome === 2 ? c : d) - top;
}

/** Adds example `i`'s part of the gradient: its outcomes' probabilities, less 1 for the right one. */
export function addGradient(
  events: Events,
  gradient: Float64Array,
  i: number,
  probabilities: Float64Array,
): void {
  const { slots, templateCount, outcomeCount } = events;
  const hasFour = outcomeCount === 4;
  const weight = events.weights[i];
  probabilities[events.outcomes[i]] -= 1;
  const a = weight * probabilities[0];
  const b = weight * probabilities[1];
  const c = weight * probabilities[2];
  const d = weight * probabilities[3];
  for (let k = i * templateCount, end = k + templateCount; k < end; k++) {
    const row = slots[k] * outcomeCount;
    gradient[row] += a;
    gradient[row + 1] += b;
    if (!hasFour) continue;
    gradient[row + 2] += c;
    gradient[row + 3] += d;
  }
}

/** Maximum entropy: each example is a decision of its own. */
export function maxentLikelihood(events: Events): Likelihood {
  const shares = new Float64Array(4);
  return (weights, gradient) => {
    let loss = 0;
    for (let i = 0; i < events.outcomes.length; i++) {
      const score = potentials(events, weights, i, shares, 0);
      const total = shares[0] + shares[1] + shares[2] + shares[3];
      loss += events.weights[i] * (Math.log(total) - score);
      for (let outcome = 0; outcome < 4; outcome++) shares[outcome] /= total;
      addGradient(events, gradient, i, shares);
    }
    return loss;
  };
}
