// What the dictionary walk writes, which src/words/wasm/dictionary-walk.ts draws.
// The arrays lie end to end, so one address, `at`, and a constant reach a unit's cell in any of them.
import { CELLS, Cells, set } from './cells';

export const LONG_WORD = 6;

export const ARRAY = 4 * CELLS;
/** Added to an array's offset, for the cell of the next unit. */
export const NEXT = 4;

// In the order of `ARRAYS` in src/words/wasm/dictionary-walk.ts.
export const START_LENGTHS = 0;
export const START_ENTRIES = ARRAY;
export const END_LENGTHS = 2 * ARRAY;
export const END_ENTRIES = 3 * ARRAY;
export const MATCH_TAGS = 4 * ARRAY;
export const PATH_TAGS = 5 * ARRAY;
export const PATH_ENTRIES = 6 * ARRAY;
export const IDS = 7 * ARRAY;
/** The base of the node that has been reached from each unit, and a list of the units from which the trie goes on. */
export const BASES = 8 * ARRAY;
export const OPEN = 9 * ARRAY;
/** A bit for the length of each word of three units or more that starts here. */
export const LONG_LENGTHS = 10 * ARRAY;
/** The cost of the best path from each unit to the window's end, and the length of its first word. */
export const PATH_COSTS = 11 * ARRAY;
export const PATH_LENGTHS = 12 * ARRAY;
/** An array for each length from 0 on, with the entry of the word that starts here. */
export const ENTRIES = 13 * ARRAY;
export const UNIT_ENTRIES = ENTRIES + ARRAY;
export const PAIR_ENTRIES = ENTRIES + 2 * ARRAY;

export function entryOf(at: Cells, length: i32): i32 {
  return load<i32>(at + length * ARRAY, ENTRIES);
}

export function fillFour(cells: Cells, value: i32): void {
  if (ASC_FEATURE_SIMD) v128.store(cells, i32x4.splat(value));
  else for (let cell = 0; cell < 4; cell++) set(cells, cell, value);
}

/** Templates look past the window's end, and must find nothing there. */
export function clearEnd(end: Cells, array: i32): void {
  fillFour(end + array, 0);
  fillFour(end + array + 4 * NEXT, 0);
}
