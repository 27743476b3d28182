// Sums the weights of every template at every unit. src/words/scorer.ts lays out and draws the tables.
import { type Cells, FIRST, get, set } from './cells';

const GOLDEN_RATIO: u32 = 0x9e3779b1;
/** Four 16-bit scores: B, M, E and, always 0, S. */
const WEIGHT_BYTES = 8;

/** The fields are in the order in which src/words/shape.ts writes them. */
@unmanaged
class Shape {
  /** Receives, for each unit, the address of the row for the key that starts there. */
  rows: Cells;
  leastShift: i32;
  greatestShift: i32;
  /** A dense shape's first row, to which the key is added; else 0. */
  base: i32;
  /** Pairs of a column, already moved by its offset, and a factor. */
  digits: Cells;
  digitCount: i32;
  /** Pairs of a key and its row's address, with linear probing; 0 for a dense shape. */
  slots: Cells;
  slotShift: i32;
}

/** Four keys at a time. */
function findKeys(shape: Shape, from: i32, to: i32): void {
  const rows = shape.rows;
  const digits = shape.digits;
  const base = i32x4.splat(shape.base);
  for (let digit = 0; digit < shape.digitCount; digit++) {
    const column = get(digits, 2 * digit);
    const factor = i32x4.splat(get(digits, 2 * digit + 1));
    for (let at = 4 * from; at < 4 * to; at += 16) {
      const sum = digit === 0 ? base : v128.load(rows + at);
      v128.store(rows + at, i32x4.add(sum, i32x4.mul(v128.load(column + at), factor)));
    }
  }
}

/** Turns keys into rows. An unknown key finds an empty slot, whose row, at address 0, is all zeros. */
function lookUp(shape: Shape, from: i32, to: i32): void {
  const rows = shape.rows;
  const slots = shape.slots;
  const shift = shape.slotShift;
  for (let i = from; i < to; i++) {
    const key = get(rows, i);
    let slot = ((key as u32) * GOLDEN_RATIO) >>> shift;
    // One test, for "another key is here": whether the key is found is too random to branch on.
    while ((get(slots, 2 * slot) ^ key) & (-get(slots, 2 * slot + 1) >> 31))
      slot = (slot + 1) & (u32.MAX_VALUE >>> shift);
    set(rows, i, get(slots, 2 * slot + 1));
  }
}

function weightAt(rows: Cells, cell: i32, i: i32): v128 {
  return v128.load64_zero(get(rows, i) + cell);
}

/** Adds four templates. `reads` has two numbers for each: its shape's rows, shifted, and its cell in a row. */
function addWeights(reads: Cells, scores: usize, limit: i32): void {
  const a = get(reads, 0);
  const aCell = get(reads, 1);
  const b = get(reads, 2);
  const bCell = get(reads, 3);
  const c = get(reads, 4);
  const cCell = get(reads, 5);
  const d = get(reads, 6);
  const dCell = get(reads, 7);
  for (let i = FIRST; i < limit; i++) {
    const first = i16x8.add(weightAt(a, aCell, i), weightAt(b, bCell, i));
    const second = i16x8.add(weightAt(c, cCell, i), weightAt(d, dCell, i));
    const at = scores + WEIGHT_BYTES * i;
    v128.store64_lane(at, i16x8.add(v128.load64_zero(at), i16x8.add(first, second)), 0);
  }
}

/** `scores` starts with the bias, in the cells of unit 0. */
export function score(
  shapes: Cells,
  shapeCount: i32,
  reads: Cells,
  readCount: i32,
  scores: usize,
  limit: i32,
): void {
  for (let s = 0; s < shapeCount; s++) {
    const shape = changetype<Shape>(get(shapes, s));
    findKeys(shape, FIRST + shape.leastShift, limit + shape.greatestShift);
    if (shape.slots) lookUp(shape, FIRST + shape.leastShift, limit + shape.greatestShift);
  }
  const bias = v128.load64_splat(scores);
  for (let i = FIRST; i < limit; i += 2) v128.store(scores + WEIGHT_BYTES * i, bias);
  for (let read = 0; read < readCount; read += 4) addWeights(reads + 8 * read, scores, limit);
}
