// Sums the weights of every template at every unit, from two arrays:
//
//   weights   zeros │ the rows of shape 0 │ the rows of shape 1 │ …
//   rows      zeros │ shape 0: each unit's row │ shape 1: each unit's row │ …
//
// The zeros serve for unknown keys, and for padding the templates to a multiple of four.
import type { WeightedTemplate } from '../model/open.js';
import type { Columns } from './columns.js';
import { pack, ZERO } from './packed.js';
import { Shape, shapeOf } from './shape.js';
import { CELLS, FIRST } from './units.js';

/** Gives the packed scores, by unit, of the window whose columns were last filled. */
export type Scorer = (limit: number) => Float64Array;

/** `reads` has two numbers for each template: its weight at unit `i` is `weights[rows[first + i] + second]`. */
function addWeights(scores: Float64Array, weights: Float64Array, rows: Int32Array, reads: Int32Array, limit: number): void {
  for (let r = 0; r < reads.length; r += 8) {
    const a = reads[r];
    const aCell = reads[r + 1];
    const b = reads[r + 2];
    const bCell = reads[r + 3];
    const c = reads[r + 4];
    const cCell = reads[r + 5];
    const d = reads[r + 6];
    const dCell = reads[r + 7];
    // `| 0` spares the engine an overflow check on each sum.
    for (let i = FIRST; i < limit; i = (i + 1) | 0) {
      scores[i] +=
        weights[(rows[(a + i) | 0] + aCell) | 0] +
        weights[(rows[(b + i) | 0] + bCell) | 0] +
        (weights[(rows[(c + i) | 0] + cCell) | 0] + weights[(rows[(d + i) | 0] + dCell) | 0]);
    }
  }
}

export function createScorer(templates: readonly WeightedTemplate[], columns: Columns): Scorer {
  const groups = new Map<string, WeightedTemplate[]>();
  let start = ZERO;
  for (const template of templates) {
    const { atoms, weights } = template;
    if (atoms.length > 0) groups.set(shapeOf(template), [...(groups.get(shapeOf(template)) ?? []), template]);
    else if (weights.length > 0) start += pack(weights[0], weights[1], weights[2]);
  }
  let size = templates.length;
  const shapes = [...groups.values()].map((group) => {
    const shape = new Shape(group, columns, size);
    size += shape.size;
    return shape;
  });
  const weights = new Float64Array(size);
  for (const shape of shapes) shape.load(weights);

  const used = shapes.flatMap(({ shifts }, s) => shifts.flatMap((shift, t) => [(s + 1) * CELLS + shift, t]));
  const reads = new Int32Array(8 * Math.ceil(used.length / 8));
  reads.set(used);
  const rows = new Int32Array((shapes.length + 1) * CELLS);
  const scores = new Float64Array(CELLS);

  return (limit) => {
    for (let s = 0; s < shapes.length; s++) shapes[s].findRows(rows, (s + 1) * CELLS, limit);
    for (let i = FIRST; i < limit; i++) scores[i] = start;
    addWeights(scores, weights, rows, reads, limit);
    return scores;
  };
}
