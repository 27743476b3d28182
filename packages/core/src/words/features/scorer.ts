import type { WeightedTemplate } from '../../model/open.js';
import { CELLS } from '../units/scanner.js';
import type { Columns } from './columns.js';
import { groupBytes, groupTemplates, layOutGroup, WEIGHT_BYTES, widthOf } from './template-groups.js';

/** A unit's weights for one tag must sum to less than this, to fit 16 bits. */
export const LARGEST_SUM = 2 ** 15;
export const MOST_TEMPLATES = 255;

export interface Scorer {
  /** Four for each unit: B, M, E and S. */
  readonly scores: Int16Array;
  /** Scores the window whose columns were last filled. */
  score(limit: number): void;
}

export const scorerBytes = (templates: readonly WeightedTemplate[]): number =>
  groupTemplates(templates).reduce((sum, group) => sum + groupBytes(group), 2 * WEIGHT_BYTES * CELLS);

/** Lays out the weights for assembly/keys.ts and score.ts. */
export function createScorer(templates: readonly WeightedTemplate[], columns: Columns): Scorer {
  const { kernel } = columns;
  const groups = groupTemplates(templates).toSorted((a, b) => widthOf(b) - widthOf(a));
  const scratch = kernel.allocate(Int32Array, CELLS);
  const laidOut = groups.map((group) => layOutGroup(group, columns, scratch));
  const sums = laidOut.flatMap(({ sums }) => sums);
  const lists = kernel.store(laidOut.map(({ rows }) => rows));
  const listEnds = [4, 2, 1].map(
    (width) => lists + 4 * groups.filter((group) => widthOf(group) >= width).length,
  );
  const scores = kernel.allocate(Int16Array, 4 * CELLS);
  scores.set(templates.find(({ atoms }) => atoms.length === 0)?.weights.subarray(0, 3) ?? []);
  const plan = kernel.store([kernel.store(sums.flat()), sums.length, lists, ...listEnds, scores.byteOffset]);
  return { scores, score: (limit) => kernel.run.score(plan, limit) };
}
