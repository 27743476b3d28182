import type { Pack, Span } from '@tsheg/core';
import { oneOf } from '@tsheg/core/internal';

/** In percent. */
export interface Rates {
  readonly precision: number;
  readonly recall: number;
  readonly f1: number;
}

export interface Tally {
  readonly hits: number;
  readonly gold: number;
  readonly system: number;
}

/** `span` needs both ends of a segment right; `boundary` counts the cuts inside a text. */
export type Metric = 'span' | 'boundary';

export const checkMetric = (metric: Metric): Metric => oneOf('metric', metric, ['span', 'boundary']);

/** One document's counts. Experiments pool and resample these. */
export interface DocumentTally extends Record<Metric, Tally> {
  readonly id?: string;
  /** Gold words that are out of vocabulary, and how many of them were found. */
  readonly unseen?: { readonly gold: number; readonly hits: number };
}

export function rates(tallies: readonly Tally[]): Rates {
  const [hits, gold, system] = (['hits', 'gold', 'system'] as const).map((key) =>
    tallies.reduce((sum, tally) => sum + tally[key], 0),
  );
  return {
    precision: (100 * hits) / (system || 1),
    recall: (100 * hits) / (gold || 1),
    f1: (200 * hits) / (gold + system || 1),
  };
}

/** For each index of the text, how many scored code units lie before it. Cuts with one position are one cut. */
export function scoredPositions(pack: Pack, text: string): Int32Array {
  const positions = new Int32Array(text.length + 1).fill(1, 1);
  for (const match of text.matchAll(new RegExp(`\\s|${pack.unscored}`, 'gu')))
    positions.fill(0, match.index + 1, match.index + 1 + match[0].length);
  for (let i = 1; i <= text.length; i++) positions[i] += positions[i - 1];
  return positions;
}

/** Maps the position at which each segment ends to the one at which it starts. Empty segments drop out. */
export function startsByEnd(spans: readonly Span[], positions: Int32Array): Map<number, number> {
  const starts = new Map<number, number>();
  for (const { start, end } of spans)
    if (positions[end] > positions[start]) starts.set(positions[end], positions[start]);
  return starts;
}

export function tally(gold: Map<number, number>, system: Map<number, number>): Record<Metric, Tally> {
  const inner = (count: number): number => Math.max(0, count - 1);
  const shared = [...system].filter(([end]) => gold.has(end));
  return {
    span: {
      hits: shared.filter(([end, start]) => gold.get(end) === start).length,
      gold: gold.size,
      system: system.size,
    },
    boundary: { hits: inner(shared.length), gold: inner(gold.size), system: inner(system.size) },
  };
}
