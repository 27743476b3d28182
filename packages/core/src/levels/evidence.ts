import type { Evidence } from '../types/results.js';

const SHOWN_FEATURES = 5;

export function heaviest(features: Evidence[]): Evidence[] {
  return features
    .filter(({ weight }) => weight !== 0)
    .sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight))
    .slice(0, SHOWN_FEATURES);
}
