// Sums the weights of every template at every unit. src/words/features/template-groups.ts lays out and draws the tables.
// The loops take eight units at a time, and so run a little past the window, into cells that are stale but harmless.
import { Cells, FIRST, get, set } from './cells';

const GOLDEN_RATIO: u32 = 0x9e3779b1;
/** Four 16-bit scores: B, M, E and, always 0, S. */
const WEIGHT_BYTES = 8;

/** The fields are in the order in which src/words/features/template-groups.ts writes them. */
@unmanaged
class TemplateGroup {
  /** Receives the key that starts at each unit. */
  keys: Cells;
  /** Receives the address of each key's row. For a dense group, a key is that address, and this is `keys`. */
  rows: Cells;
  leastShift: i32;
  greatestShift: i32;
  /** A dense group's first row; else 0. */
  base: i32;
  /** Pairs of a column, already moved by its offset, and a factor. */
  digits: Cells;
  digitCount: i32;
  /** Pairs of a key and its row's address, with linear probing; 0 for a dense group. */
  slots: Cells;
  slotShift: i32;
}

function findKeysOneByOne(group: TemplateGroup, from: i32, to: i32): void {
  const keys = group.keys;
  const base = group.base;
  for (let d = 0; d < group.digitCount; d++) {
    const column = get(group.digits, 2 * d);
    const factor = get(group.digits, 2 * d + 1);
    for (let i = from; i < to; i++) set(keys, i, (d === 0 ? base : get(keys, i)) + get(column, i) * factor);
  }
}

function findKeys(group: TemplateGroup, from: i32, to: i32): void {
  const keys = group.keys;
  const digits = group.digits;
  const digitsEnd = digits + 8 * group.digitCount;
  const base = i32x4.splat(group.base);
  for (let at = 4 * from; at < 4 * to; at += 32) {
    let low = base;
    let high = base;
    for (let digit = digits; digit < digitsEnd; digit += 8) {
      const column = load<i32>(digit) + at;
      const factor = v128.load32_splat(digit, 4);
      low = i32x4.add(low, i32x4.mul(v128.load(column), factor));
      high = i32x4.add(high, i32x4.mul(v128.load(column, 16), factor));
    }
    v128.store(keys + at, low);
    v128.store(keys + at, high, 16);
  }
}

/** Turns keys into rows. An unknown key finds an empty slot, whose row, at address 0, is all zeros. */
function lookUp(group: TemplateGroup, from: i32, to: i32): void {
  const keys = group.keys;
  const rows = group.rows;
  const slots = group.slots;
  const shift = group.slotShift;
  for (let i = from; i < to; i++) {
    const key = get(keys, i);
    let slot = ((key as u32) * GOLDEN_RATIO) >>> shift;
    let row = load<i32>(slots + 8 * slot, 4);
    // One test, for "another key is here": whether the key is found is too random to branch on.
    while ((load<i32>(slots + 8 * slot) ^ key) & (-row >> 31)) {
      slot = (slot + 1) & (u32.MAX_VALUE >>> shift);
      row = load<i32>(slots + 8 * slot, 4);
    }
    set(rows, i, row);
  }
}

/** The scores of two units: each has the low half of its own sum and the high half of the sum before it. */
function twoScores(before: v128, first: v128, second: v128): v128 {
  return i16x8.add(v128.shuffle<i64>(first, second, 0, 2), v128.shuffle<i64>(before, first, 1, 3));
}

/**
 * A read is a group's rows, shifted, and a cell in a row. Those before `singles` take two weights at once:
 * one template's for this unit, and the next template's for the next unit.
 */
function addWeights(reads: Cells, singles: Cells, end: Cells, scores: usize, limit: i32): void {
  const bias = v128.load64_zero(scores);
  let before = bias;
  for (let i = FIRST - 1; i < limit; i += 8) {
    let a = bias;
    let b = bias;
    let c = bias;
    let d = bias;
    let e = bias;
    let f = bias;
    let g = bias;
    let h = bias;
    for (let read = reads; read < singles; read += 8) {
      const rows = load<i32>(read) + 4 * i;
      const cell = load<i32>(read, 4);
      a = i16x8.add(a, v128.load(load<i32>(rows, 0) + cell));
      b = i16x8.add(b, v128.load(load<i32>(rows, 4) + cell));
      c = i16x8.add(c, v128.load(load<i32>(rows, 8) + cell));
      d = i16x8.add(d, v128.load(load<i32>(rows, 12) + cell));
      e = i16x8.add(e, v128.load(load<i32>(rows, 16) + cell));
      f = i16x8.add(f, v128.load(load<i32>(rows, 20) + cell));
      g = i16x8.add(g, v128.load(load<i32>(rows, 24) + cell));
      h = i16x8.add(h, v128.load(load<i32>(rows, 28) + cell));
    }
    for (let read = singles; read < end; read += 8) {
      const rows = load<i32>(read) + 4 * i;
      const cell = load<i32>(read, 4);
      a = i16x8.add(a, v128.load64_zero(load<i32>(rows, 0) + cell));
      b = i16x8.add(b, v128.load64_zero(load<i32>(rows, 4) + cell));
      c = i16x8.add(c, v128.load64_zero(load<i32>(rows, 8) + cell));
      d = i16x8.add(d, v128.load64_zero(load<i32>(rows, 12) + cell));
      e = i16x8.add(e, v128.load64_zero(load<i32>(rows, 16) + cell));
      f = i16x8.add(f, v128.load64_zero(load<i32>(rows, 20) + cell));
      g = i16x8.add(g, v128.load64_zero(load<i32>(rows, 24) + cell));
      h = i16x8.add(h, v128.load64_zero(load<i32>(rows, 28) + cell));
    }
    const at = scores + WEIGHT_BYTES * i;
    v128.store(at, twoScores(before, a, b), 0);
    v128.store(at, twoScores(b, c, d), 16);
    v128.store(at, twoScores(d, e, f), 32);
    v128.store(at, twoScores(f, g, h), 48);
    before = h;
  }
}

function addWeightsOneByOne(reads: Cells, singles: Cells, end: Cells, scores: usize, limit: i32): void {
  for (let i = FIRST - 1, nextB = 0, nextM = 0, nextE = 0; i < limit; i++) {
    let b = nextB + load<i16>(scores, 0);
    let m = nextM + load<i16>(scores, 2);
    let e = nextE + load<i16>(scores, 4);
    nextB = nextM = nextE = 0;
    for (let read = reads; read < end; read += 8) {
      const weight = get(load<i32>(read), i) + load<i32>(read, 4);
      const both = load<i32>(weight);
      // Only the low 16 bits of a sum are kept.
      b += both;
      m += both >> 16;
      e += load<i32>(weight, 4);
      if (read >= singles) continue;
      const next = load<i32>(weight, WEIGHT_BYTES);
      nextB += next;
      nextM += next >> 16;
      nextE += load<i32>(weight, WEIGHT_BYTES + 4);
    }
    store<i16>(scores + WEIGHT_BYTES * i, b, 0);
    store<i16>(scores + WEIGHT_BYTES * i, m, 2);
    store<i16>(scores + WEIGHT_BYTES * i, e, 4);
  }
}

/** `scores` starts with the bias, in the cells of unit 0. */
export function score(
  groups: Cells,
  groupCount: i32,
  reads: Cells,
  pairCount: i32,
  readCount: i32,
  scores: usize,
  limit: i32,
): void {
  for (let s = 0; s < groupCount; s++) {
    const group = changetype<TemplateGroup>(get(groups, s));
    const from = FIRST + group.leastShift;
    const to = limit + group.greatestShift;
    if (ASC_FEATURE_SIMD) findKeys(group, from, to);
    else findKeysOneByOne(group, from, to);
    if (group.slots) lookUp(group, from, to);
  }
  const singles = reads + 8 * pairCount;
  if (ASC_FEATURE_SIMD) addWeights(reads, singles, reads + 8 * readCount, scores, limit);
  else addWeightsOneByOne(reads, singles, reads + 8 * readCount, scores, limit);
}
