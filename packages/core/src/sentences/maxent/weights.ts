import { slotFor } from '../../features/hashing.js';
import type { WeightedTemplate } from '../../model/open.js';

/**
 * One template's weights by key, in a hash table with linear probing:
 *
 *   slots   key, weight │ key, weight │ …     a weight of 0 is an empty slot
 */
export class Weights {
  /** The range of the weights, with the 0 of an unknown key. */
  least = 0;
  most = 0;
  private readonly slots: Int32Array;
  private readonly shift: number;

  constructor({ table: { keys }, weights }: WeightedTemplate) {
    this.shift = Math.clz32(3 * keys.length + 1);
    this.slots = new Int32Array(2 << (32 - this.shift));
    for (let row = 0; row < keys.length; row++) {
      if (weights[row] === 0) continue;
      const slot = this.slotOf(keys[row]);
      this.slots[slot] = keys[row];
      this.slots[slot + 1] = weights[row];
      this.least = Math.min(this.least, weights[row]);
      this.most = Math.max(this.most, weights[row]);
    }
  }

  of(key: number): number {
    return this.slots[this.slotOf(key) + 1];
  }

  private slotOf(key: number): number {
    const { slots } = this;
    let slot = slotFor(key, this.shift) << 1;
    // One test, for "another key is here": whether the key is found is too random to branch on.
    while ((slots[slot] ^ key) & ((slots[slot + 1] | -slots[slot + 1]) >> 31))
      slot = (slot + 2) & (slots.length - 1);
    return slot;
  }
}

const laidOut = new WeakMap<Int32Array, Weights>();

/** Segmenters of one pack share the tables. */
export function weightsOf(template: WeightedTemplate): Weights {
  const weights = laidOut.get(template.weights) ?? new Weights(template);
  laidOut.set(template.weights, weights);
  return weights;
}
