// Finds each template group's row of weights at every unit. src/words/features/template-groups.ts draws the tables.
// The loops take several units at a time, and so run a little past the window, into cells that are stale but harmless.
import { Cells, FIRST, get, set } from './cells';

const GOLDEN_RATIO: u32 = 0x9e3779b1;

/** `keys[i] = base + Σ column[i] * factor`, and then a look-up. The fields are in `layOutGroup`'s order. */
@unmanaged
class KeySum {
  keys: Cells;
  base: i32;
  /** The units to cover, from the window's first and from its limit. */
  leastShift: i32;
  greatestShift: i32;
  /** Pairs of a key and its row's address, with linear probing; 0 if the keys are to stay as they are. */
  slots: Cells;
  slotShift: i32;
  /** Receives the address of each key's row. */
  rows: Cells;
  // Four digits. A column is already moved by its offset, and a digit that is not used has the factor 0.
  column0: Cells;
  factor0: i32;
  column1: Cells;
  factor1: i32;
  column2: Cells;
  factor2: i32;
  column3: Cells;
  factor3: i32;
}

function sumOneByOne(sum: KeySum, from: i32, to: i32): void {
  const keys = sum.keys;
  const base = sum.base;
  const a = sum.column0;
  const b = sum.column1;
  const c = sum.column2;
  const d = sum.column3;
  const ofA = sum.factor0;
  const ofB = sum.factor1;
  const ofC = sum.factor2;
  const ofD = sum.factor3;
  for (let i = from; i < to; i++)
    set(keys, i, base + get(a, i) * ofA + get(b, i) * ofB + get(c, i) * ofC + get(d, i) * ofD);
}

function twoDigits(first: v128, ofFirst: v128, second: v128, ofSecond: v128): v128 {
  return i32x4.add(i32x4.mul(first, ofFirst), i32x4.mul(second, ofSecond));
}

function sumTwo(sum: KeySum, from: i32, to: i32): void {
  const keys = sum.keys;
  const base = i32x4.splat(sum.base);
  const a = sum.column0;
  const b = sum.column1;
  const ofA = i32x4.splat(sum.factor0);
  const ofB = i32x4.splat(sum.factor1);
  for (let at = 4 * from; at < 4 * to; at += 32) {
    const low = twoDigits(v128.load(a + at), ofA, v128.load(b + at), ofB);
    const high = twoDigits(v128.load(a + at, 16), ofA, v128.load(b + at, 16), ofB);
    v128.store(keys + at, i32x4.add(base, low));
    v128.store(keys + at, i32x4.add(base, high), 16);
  }
}

function sumFour(sum: KeySum, from: i32, to: i32): void {
  const keys = sum.keys;
  const base = i32x4.splat(sum.base);
  const a = sum.column0;
  const b = sum.column1;
  const c = sum.column2;
  const d = sum.column3;
  const ofA = i32x4.splat(sum.factor0);
  const ofB = i32x4.splat(sum.factor1);
  const ofC = i32x4.splat(sum.factor2);
  const ofD = i32x4.splat(sum.factor3);
  for (let at = 4 * from; at < 4 * to; at += 16) {
    const first = twoDigits(v128.load(a + at), ofA, v128.load(b + at), ofB);
    const second = twoDigits(v128.load(c + at), ofC, v128.load(d + at), ofD);
    v128.store(keys + at, i32x4.add(base, i32x4.add(first, second)));
  }
}

/** The address of a key's slot, or of the empty one that it would take. */
export function findSlot(slots: Cells, shift: i32, key: i32): Cells {
  let slot = ((key as u32) * GOLDEN_RATIO) >>> shift;
  // One test, for "another key is here": whether the key is found is too random to branch on.
  while ((load<i32>(slots + 8 * slot) ^ key) & (-load<i32>(slots + 8 * slot, 4) >> 31))
    slot = (slot + 1) & (u32.MAX_VALUE >>> shift);
  return slots + 8 * slot;
}

/** Turns keys into rows. An unknown key finds an empty slot, whose row, at address 0, is all zeros. */
function lookUp(sum: KeySum, from: i32, to: i32): void {
  const keys = sum.keys;
  const rows = sum.rows;
  const slots = sum.slots;
  const shift = sum.slotShift;
  for (let i = from; i < to; i++) set(rows, i, load<i32>(findSlot(slots, shift, get(keys, i)), 4));
}

export function findRows(sums: usize, count: i32, limit: i32): void {
  for (let s = 0; s < count; s++) {
    const sum = changetype<KeySum>(sums + s * offsetof<KeySum>());
    const from = FIRST + sum.leastShift;
    const to = limit + sum.greatestShift;
    if (!ASC_FEATURE_SIMD) sumOneByOne(sum, from, to);
    else if (sum.factor2 === 0) sumTwo(sum, from, to);
    else sumFour(sum, from, to);
    if (sum.slots) lookUp(sum, from, to);
  }
}
