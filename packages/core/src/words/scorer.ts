import type { WeightedTemplate } from '../model/open.js';
import type { Columns } from './columns.js';
import { groupByShape, layOutShape, shapeBytes, shiftOf, WEIGHT_BYTES } from './shape.js';
import { CELLS } from './units.js';

/** A unit's weights for one tag must sum to less than this, to fit 16 bits. */
export const LARGEST_SUM = 2 ** 15;
export const MOST_TEMPLATES = 255;

/** Gives four scores for each unit (B, M, E, S) of the window whose columns were last filled. */
export type Scorer = (limit: number) => Int16Array;

export const scorerBytes = (templates: readonly WeightedTemplate[]): number =>
  groupByShape(templates).reduce((sum, shape) => sum + shapeBytes(shape), 2 * WEIGHT_BYTES * CELLS);

/** Lays out the weights for assembly/score.ts. */
export function createScorer(templates: readonly WeightedTemplate[], columns: Columns): Scorer {
  const { machine } = columns;
  const shapes = groupByShape(templates);
  const laidOut = shapes.map((shape) => layOutShape(shape, columns));
  const pairs: number[][] = [];
  const singles: number[][] = [];
  shapes.forEach((shape, s) => {
    for (let t = 0; t < shape.length; t++) {
      const read = [laidOut[s].rows + 4 * shiftOf(shape[t]), WEIGHT_BYTES * t];
      const takesNext = t + 1 < shape.length && shiftOf(shape[t + 1]) === shiftOf(shape[t]) - 1;
      (takesNext ? pairs : singles).push(read);
      if (takesNext) t++;
    }
  });
  const reads = [...pairs, ...singles];
  const records = machine.store(laidOut.map(({ record }) => record));
  const readsAt = machine.store(reads.flat());
  const scores = machine.allocate(Int16Array, 4 * CELLS);
  scores.set(templates.find(({ atoms }) => atoms.length === 0)?.weights.subarray(0, 3) ?? []);
  const scoresAt = scores.byteOffset;

  return (limit) => {
    machine.run.score(records, shapes.length, readsAt, pairs.length, reads.length, scoresAt, limit);
    return scores;
  };
}
