import type { Level } from '@tsheg/core';
import type { Model, Table, Template } from '@tsheg/core/internal';
import { LARGEST_SUM } from '@tsheg/core/internal';
import type { Events } from '../examples/events.js';

/** Steps to one unit of log-odds. A word model sums many weights and is large, so it is the coarser. */
const SCALE = { sentences: 256, words: 16 };

export type Weights = Pick<Model, 'scale' | 'tables' | 'transitions'>;

export const largestWeight = (level: Level, templateCount: number): number =>
  level === 'words' ? Math.floor(LARGEST_SUM / templateCount) - 1 : 0x7fff;

/** An optimiser's result, in the layout of `Posterior`. */
export interface Fit {
  readonly point: Float64Array;
  readonly ownAt: number;
  readonly pairsAt: number;
}

/** Turns fitted weights into a model's tables: for each standard, relative to the last outcome, rounded and pruned. */
export function quantise(
  { point, ownAt, pairsAt }: Fit,
  events: Events,
  { level, templates, prune }: { level: Level; templates: readonly Template[]; prune: number },
): Weights {
  const { outcomeCount, featureOf, standardOf } = events;
  const scale = SCALE[level];
  const largest = largestWeight(level, templates.length);
  const round = (weight: number): number => Math.max(-largest, Math.min(largest, Math.round(weight * scale)));
  const width = outcomeCount - 1;

  const byStandard = Array.from({ length: events.standardCount }, (_, standard) => {
    const full = point.slice(0, ownAt);
    for (let k = outcomeCount; ownAt + k < pairsAt; k++) {
      const slot = Math.floor(k / outcomeCount);
      if (standardOf[slot] === standard)
        full[featureOf[slot] * outcomeCount + (k % outcomeCount)] += point[ownAt + k];
    }
    const rounded = new Int32Array(events.featureCount * width);
    for (let feature = 1; feature < events.featureCount; feature++) {
      const own = full.subarray(feature * outcomeCount, (feature + 1) * outcomeCount);
      if (Math.max(...own) - Math.min(...own) < prune) continue;
      for (let k = 0; k < width; k++) rounded[feature * width + k] = round(own[k] - own[width]);
    }
    return rounded;
  });

  let first = 1;
  const tables = templates.map(({ name, fingerprint }, t): Table => {
    const keys = events.keys[t];
    const weightsOf = (all: Int32Array, row: number): number[] => [
      ...all.subarray((first + row) * width, (first + row + 1) * width),
    ];
    const rows = [...keys.keys()].filter((row) =>
      byStandard.some((all) => weightsOf(all, row).some(Boolean)),
    );
    const weights = byStandard.map((all) => Int32Array.from(rows.flatMap((row) => weightsOf(all, row))));
    first += keys.length;
    return { name, fingerprint, keys: Int32Array.from(rows, (row) => keys[row]), weights };
  });

  // A standard that no corpus followed takes the tag pairs of one that was trained.
  const pairsOf = (standard: number): number[] => {
    const trained = events.standards.includes(standard) ? standard : events.standards[0];
    return Array.from({ length: 16 }, (_, pair) => round(point[pairsAt + 16 * trained + pair] ?? 0) || 0);
  };
  return {
    scale,
    tables,
    transitions: level === 'words' ? byStandard.map((_, standard) => pairsOf(standard)) : [],
  };
}
