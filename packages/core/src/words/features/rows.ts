// Which row of a template group's table each key has. template-groups.ts draws the rows.
import { slotFor } from '../../features/hashing.js';

/** Pairs of a key and its row's address, with linear probing. */
export interface HashTable {
  readonly slots: Int32Array;
  readonly shift: number;
  /** The address of row 0. */
  readonly base: number;
  readonly rowBytes: number;
  used: number;
}

const productOf = (radices: readonly number[]): number =>
  radices.reduce((product, radix) => Math.imul(product, radix), 1);

/** What each digit is multiplied by in a model's keys. */
export const keyFactors = (radices: readonly number[]): number[] =>
  radices.map((_, a) => productOf(radices.slice(a + 1)));

/**
 * A dense group's rows are ordered with its widest digit last. Most units have the usual values of the other
 * digits, so the rows in use lie together, in few cache lines and pages.
 */
export function denseFactors(radices: readonly number[]): number[] {
  const widest = radices.indexOf(Math.max(...radices));
  return radices.map((_, a) =>
    a === widest ? 1 : productOf(radices.filter((_, b) => b > a || b === widest)),
  );
}

export function denseRows(keys: Int32Array, radices: readonly number[]): Int32Array {
  const widest = Math.max(...radices);
  const below = productOf(radices.slice(radices.indexOf(widest) + 1));
  const rows = new Int32Array(keys.length);
  for (let k = 0; k < keys.length; k++) {
    const upper = (keys[k] / below) | 0;
    const above = (upper / widest) | 0;
    rows[k] = (keys[k] + (above - upper) * below) * widest + upper - above * widest;
  }
  return rows;
}

/** Gives each new key the next row, and notes the row's address in the key's slot. */
export function hashedRows(keys: Int32Array, table: HashTable): Int32Array {
  const { slots, shift, base, rowBytes } = table;
  const rows = new Int32Array(keys.length);
  for (let k = 0; k < keys.length; k++) {
    let slot = slotFor(keys[k], shift) << 1;
    while (slots[slot + 1] !== 0 && slots[slot] !== keys[k]) slot = (slot + 2) & (slots.length - 1);
    slots[slot] = keys[k];
    slots[slot + 1] ||= base + rowBytes * table.used++;
    rows[k] = (slots[slot + 1] - base) / rowBytes;
  }
  return rows;
}

/** Adds one template's weights to the cells that start `stride` apart. */
export function addWeights(weights: Int32Array, rows: Int32Array, cells: Int16Array, stride: number): void {
  for (let k = 0; k < rows.length; k++) {
    const cell = rows[k] * stride;
    cells[cell] += weights[3 * k];
    cells[cell + 1] += weights[3 * k + 1];
    cells[cell + 2] += weights[3 * k + 2];
  }
}
