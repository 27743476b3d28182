// Templates of one *shape*, such as text(-1), text(0) and text(1), have the same key at shifted places. So
// the key is looked up once, and its row holds a weight for each of them:
//
//   units       a      b      c
//   row of b  [ w(1)   w(0)   w(-1) ]    for the scores of a, b and c
//
// A shape with few possible keys has a row for each. Any other finds its rows in a hash table.
import type { WeightedTemplate } from '../model/open.js';
import type { Columns } from './columns.js';
import { pack } from './packed.js';
import { FIRST } from './units.js';

const LARGEST_DENSE = 1 << 17;
const GOLDEN_RATIO = 0x9e3779b1 | 0;

/** One atom's part in a key: `column[i + offset] * factor`. */
interface Digit {
  readonly column: Int32Array;
  readonly offset: number;
  readonly factor: number;
}

/** Equal for the templates of one shape. */
export const shapeOf = ({ atoms }: WeightedTemplate): string =>
  atoms.map(({ attribute, at }) => `${attribute} ${Number(at) - Number(atoms[0].at)}`).join();

export class Shape {
  /** For each template, the offset of its first atom. */
  readonly shifts: readonly number[];
  /** How many weights it needs. */
  readonly size: number;

  private readonly from: number;
  private readonly beyond: number;
  /** Padded to a multiple of three. */
  private readonly digits: Digit[];
  /** Pairs of a key and where its row starts, with linear probing. Empty for a dense shape. */
  private readonly slots: Int32Array;
  private readonly slotShift: number;

  constructor(
    private readonly templates: readonly WeightedTemplate[],
    columns: Columns,
    /** Where its weights start. */
    private readonly base: number,
  ) {
    const [{ atoms, radices }] = templates;
    this.shifts = templates.map((template) => Number(template.atoms[0].at));
    this.from = FIRST + Math.min(...this.shifts);
    this.beyond = Math.max(...this.shifts);

    const denseSize = radices.reduce((product, radix) => product * radix, templates.length);
    const isDense = denseSize <= LARGEST_DENSE;
    const mostKeys = templates.reduce((sum, { table }) => sum + table.keys.length, 1);
    this.size = isDense ? denseSize : templates.length * mostKeys;
    this.slotShift = Math.clz32(Math.ceil(1.3 * mostKeys));
    this.slots = new Int32Array(isDense ? 0 : 2 << (32 - this.slotShift));

    this.digits = atoms.map(({ attribute, at }, a) => ({
      column: columns.get(attribute),
      offset: Number(at) - Number(atoms[0].at),
      factor: radices.slice(a + 1).reduce((product, radix) => Math.imul(product, radix), isDense ? templates.length : 1),
    }));
    while (this.digits.length % 3 > 0) this.digits.push({ ...this.digits[0], factor: 0 });
  }

  /** Copies its templates' weights into place. */
  load(into: Float64Array): void {
    const { slots, templates, base, size } = this;
    const width = templates.length;
    let next = base;
    for (let t = 0; t < width; t++) {
      const { table, weights } = templates[t];
      for (let k = 0; k < table.keys.length; k++) {
        const key = table.keys[k];
        const weight = pack(weights[3 * k], weights[3 * k + 1], weights[3 * k + 2]);
        if (weight === 0) continue;
        if (slots.length === 0) {
          if (key >= 0 && key * width < size) into[base + key * width + t] = weight;
          continue;
        }
        const slot = this.slotOf(key);
        if (slots[slot + 1] === 0) {
          slots[slot] = key;
          slots[slot + 1] = next;
          next += width;
        }
        into[slots[slot + 1] + t] = weight;
      }
    }
  }

  /** Writes where the row of each unit `i` starts to `rows[at + i]`. An unknown key gets 0. */
  findRows(rows: Int32Array, at: number, limit: number): void {
    const { digits, slots, from } = this;
    const to = limit + this.beyond;
    const start = slots.length === 0 ? this.base : 0;
    for (let d = 0; d < digits.length; d += 3) {
      const { column: a, offset: aOffset, factor: aFactor } = digits[d];
      const { column: b, offset: bOffset, factor: bFactor } = digits[d + 1];
      const { column: c, offset: cOffset, factor: cFactor } = digits[d + 2];
      const keep = d === 0 ? 0 : -1;
      const add = d === 0 ? start : 0;
      for (let i = from; i < to; i = (i + 1) | 0) {
        const sum = Math.imul(a[(i + aOffset) | 0], aFactor) + Math.imul(b[(i + bOffset) | 0], bFactor);
        rows[(at + i) | 0] = (rows[(at + i) | 0] & keep) + add + sum + Math.imul(c[(i + cOffset) | 0], cFactor);
      }
    }
    if (slots.length > 0) for (let i = at + from; i < at + to; i++) rows[i] = slots[this.slotOf(rows[i]) + 1];
  }

  /** The slot that holds `key`, or the empty one where it would go. */
  private slotOf(key: number): number {
    const { slots } = this;
    let slot = (Math.imul(key, GOLDEN_RATIO) >>> this.slotShift) << 1;
    // One test, for "another key is here": whether the key is found is too random to branch on.
    while (((slots[slot] ^ key) & (-slots[slot + 1] >> 31)) !== 0) slot = (slot + 2) & (slots.length - 1);
    return slot;
  }
}
