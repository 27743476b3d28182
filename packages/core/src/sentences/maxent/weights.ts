import { slotFor } from '../../features/hashing.js';
import { possibleKeys } from '../../features/templates.js';
import type { WeightedTemplate } from '../../model/open.js';

const MOST_DENSE_KEYS = 1 << 14;

/**
 * One template's weights by key. With few possible keys there is a cell for each. Else they are in a hash table
 * with linear probing:
 *
 *   slots   key, weight │ key, weight │ …     a weight of 0 is an empty slot
 */
export class Weights {
  /** The range of the weights, with the 0 of an unknown key. */
  least = 0;
  most = 0;
  private readonly slots: Int32Array;
  /** 0 if there is a cell for each key. */
  private readonly shift: number;

  constructor({ table: { keys }, weights, radices }: WeightedTemplate) {
    const keyCount = possibleKeys(radices);
    this.shift = keyCount > MOST_DENSE_KEYS ? Math.clz32(3 * keys.length + 1) : 0;
    this.slots = new Int32Array(this.shift ? 2 << (32 - this.shift) : keyCount);
    for (let row = 0; row < keys.length; row++) {
      if (weights[row] === 0) continue;
      const cell = this.cellOf(keys[row]);
      if (this.shift) this.slots[cell - 1] = keys[row];
      this.slots[cell] = weights[row];
      this.least = Math.min(this.least, weights[row]);
      this.most = Math.max(this.most, weights[row]);
    }
  }

  of(key: number): number {
    return this.slots[this.cellOf(key)];
  }

  private cellOf(key: number): number {
    const { slots, shift } = this;
    if (shift === 0) return key;
    let slot = slotFor(key, shift) << 1;
    // One test, for "another key is here": whether the key is found is too random to branch on.
    while ((slots[slot] ^ key) & ((slots[slot + 1] | -slots[slot + 1]) >> 31))
      slot = (slot + 2) & (slots.length - 1);
    return slot + 1;
  }
}

const laidOut = new WeakMap<Int32Array, Weights>();

/** Segmenters of one pack share the tables. */
export function weightsOf(template: WeightedTemplate): Weights {
  const weights = laidOut.get(template.weights) ?? new Weights(template);
  laidOut.set(template.weights, weights);
  return weights;
}
