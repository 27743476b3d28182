// Sums the weights of every template at every unit. Two things make it fast.
//
// Templates of one *shape*, such as text(-1), text(0) and text(1), have the same key at shifted places. So
// the key is looked up once, and its row holds a weight for each of them:
//
//   units       a      b      c
//   row of b  [ w(1)   w(0)   w(-1) ]    added to the scores of a, b and c
//
// And a weight is three integers (B, M and E, against S) in one double, so one addition sums all three:
//
//   bit 51 ── E ── 34 ── M ── 17 ── B ── 0
import type { WeightedTemplate } from '../model/open.js';
import type { Columns } from './columns.js';
import { CELLS, FIRST } from './units.js';

const FIELD = 2 ** 17;
/** Added to each field, so that none is ever negative. A unit's weights must sum to less than this. */
export const LARGEST_SUM = 2 ** 16;

const pack = (b: number, m: number, e: number): number => b + FIELD * (m + FIELD * e);
export const scoreOfB = (packed: number): number => (packed & (FIELD - 1)) - LARGEST_SUM;
export const scoreOfM = (packed: number): number => ((packed / FIELD) & (FIELD - 1)) - LARGEST_SUM;
export const scoreOfE = (packed: number): number => ((packed / FIELD ** 2) | 0) - LARGEST_SUM;

/** A shape with at most this many weights in all is indexed by its key; a larger one is hashed. */
const LARGEST_DENSE = 1 << 17;
const GOLDEN_RATIO = 0x9e3779b1;

class Shape {
  private readonly columns: Int32Array[];
  private readonly radices: readonly number[];
  /** Each atom's offset from the first atom. */
  private readonly offsets: number[];
  /** For each template, the offset of its first atom. */
  private readonly shifts: Int32Array;
  private readonly leastShift: number;
  private readonly greatestShift: number;
  /** Pairs of a key and its row, with linear probing. Empty for a dense shape. Row 0 is all zeros. */
  private readonly slots: Int32Array;
  private readonly slotShift: number = 0;
  private readonly rows: Float64Array;

  constructor(templates: readonly WeightedTemplate[], columns: Columns) {
    const [{ atoms, radices }] = templates;
    this.columns = atoms.map(({ attribute }) => columns.get(attribute));
    this.radices = radices;
    this.offsets = atoms.map(({ at }) => Number(at) - Number(atoms[0].at));
    this.shifts = Int32Array.from(templates, (template) => Number(template.atoms[0].at));
    this.leastShift = Math.min(...this.shifts);
    this.greatestShift = Math.max(...this.shifts);

    const width = templates.length;
    const keySpace = radices.reduce((product, radix) => product * radix);
    const isDense = keySpace * width <= LARGEST_DENSE;
    const most = templates.reduce((sum, { table }) => sum + table.keys.length, 1);
    if (!isDense) this.slotShift = Math.clz32(Math.ceil(1.3 * most));
    this.slots = new Int32Array(isDense ? 0 : 2 << (32 - this.slotShift));
    const rows = new Float64Array(width * (isDense ? keySpace : most));
    let rowCount = 1;
    templates.forEach(({ table: { keys }, weights }, t) => {
      for (let k = 0; k < keys.length; k++) {
        const weight = pack(weights[3 * k], weights[3 * k + 1], weights[3 * k + 2]);
        if (weight === 0) continue;
        let row = keys[k];
        if (!isDense) {
          const slot = this.slotOf(keys[k]);
          this.slots[slot] = keys[k];
          this.slots[slot + 1] ||= rowCount++;
          row = this.slots[slot + 1];
        }
        rows[row * width + t] = weight;
      }
    });
    this.rows = rows;
  }

  /** `keys` is scratch space. */
  addTo(scores: Float64Array, keys: Int32Array, limit: number): void {
    const { columns, radices, offsets, slots, rows, shifts } = this;
    const from = FIRST + this.leastShift;
    const to = limit + this.greatestShift;
    let found = columns[0];
    for (let a = 1; a < columns.length; a++) {
      const [column, radix, offset] = [columns[a], radices[a], offsets[a]];
      for (let i = from; i < to; i++) keys[i] = Math.imul(found[i], radix) + column[i + offset];
      found = keys;
    }
    if (slots.length > 0) {
      for (let i = from; i < to; i++) keys[i] = slots[this.slotOf(found[i]) + 1];
      found = keys;
    }
    const width = shifts.length;
    for (let t = 0; t < width; t++) {
      const shift = shifts[t];
      for (let i = FIRST; i < limit; i++) scores[i] += rows[Math.imul(found[i + shift], width) + t];
    }
  }

  /** The slot that holds `key`, or the empty one where it would go. */
  private slotOf(key: number): number {
    const { slots } = this;
    let slot = (Math.imul(key, GOLDEN_RATIO) >>> this.slotShift) << 1;
    while (slots[slot] !== key && slots[slot + 1] !== 0) slot = (slot + 2) & (slots.length - 1);
    return slot;
  }
}

/** Fills its result, by unit, with packed scores for the window whose columns were last filled. */
export type Scorer = (limit: number) => Float64Array;

export function createScorer(templates: readonly WeightedTemplate[], columns: Columns): Scorer {
  const groups = new Map<string, WeightedTemplate[]>();
  let start = pack(LARGEST_SUM, LARGEST_SUM, LARGEST_SUM);
  for (const template of templates) {
    const { atoms, weights } = template;
    const shape = atoms.map(({ attribute, at }) => `${attribute} ${Number(at) - Number(atoms[0].at)}`).join();
    if (atoms.length > 0) groups.set(shape, [...(groups.get(shape) ?? []), template]);
    else if (weights.length > 0) start += pack(weights[0], weights[1], weights[2]);
  }
  const shapes = [...groups.values()].map((group) => new Shape(group, columns));
  const scores = new Float64Array(CELLS);
  const keys = new Int32Array(CELLS);

  return (limit) => {
    for (let i = FIRST; i < limit; i++) scores[i] = start;
    for (const shape of shapes) shape.addTo(scores, keys, limit);
    return scores;
  };
}
