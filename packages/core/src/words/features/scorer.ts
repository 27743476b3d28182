import type { WeightedTemplate } from '../../model/open.js';
import { CELLS } from '../units/scanner.js';
import type { Columns } from './columns.js';
import { groupBytes, groupTemplates, layOutGroup, shiftOf, WEIGHT_BYTES } from './template-groups.js';

/** A unit's weights for one tag must sum to less than this, to fit 16 bits. */
export const LARGEST_SUM = 2 ** 15;
export const MOST_TEMPLATES = 255;

/** Gives four scores for each unit (B, M, E, S) of the window whose columns were last filled. */
export type Scorer = (limit: number) => Int16Array;

export const scorerBytes = (templates: readonly WeightedTemplate[]): number =>
  groupTemplates(templates).reduce((sum, group) => sum + groupBytes(group), 2 * WEIGHT_BYTES * CELLS);

/** Lays out the weights for assembly/score.ts. */
export function createScorer(templates: readonly WeightedTemplate[], columns: Columns): Scorer {
  const { kernel } = columns;
  const groups = groupTemplates(templates);
  const laidOut = groups.map((group) => layOutGroup(group, columns));
  const pairs: number[][] = [];
  const singles: number[][] = [];
  groups.forEach((group, s) => {
    for (let t = 0; t < group.length; t++) {
      const read = [laidOut[s].rows + 4 * shiftOf(group[t]), WEIGHT_BYTES * t];
      const takesNext = t + 1 < group.length && shiftOf(group[t + 1]) === shiftOf(group[t]) - 1;
      (takesNext ? pairs : singles).push(read);
      if (takesNext) t++;
    }
  });
  const reads = [...pairs, ...singles];
  const records = kernel.store(laidOut.map(({ record }) => record));
  const readsAt = kernel.store(reads.flat());
  const scores = kernel.allocate(Int16Array, 4 * CELLS);
  scores.set(templates.find(({ atoms }) => atoms.length === 0)?.weights.subarray(0, 3) ?? []);
  const scoresAt = scores.byteOffset;

  return (limit) => {
    kernel.run.score(records, groups.length, readsAt, pairs.length, reads.length, scoresAt, limit);
    return scores;
  };
}
