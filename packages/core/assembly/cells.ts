/** The index of a window's first unit, and the number of empty cells after its last. See src/words/units/scanner.ts. */
export const FIRST = 8;
/** How far a template may look, in units. */
export const FARTHEST = 4;
/** The length of an array with a cell for each unit, as there. */
export const CELLS = 16496;

// The tags, and what rules say of a gap. See src/words/units/tags.ts.
export const B: u8 = 0;
export const M: u8 = 1;
export const E: u8 = 2;
export const S: u8 = 3;
export const CUT = 1;
export const JOIN = 2;

/** The address of an array of 32-bit integers. */
export type Cells = usize;

export function get(cells: Cells, index: i32): i32 {
  return load<i32>(cells + ((index as usize) << 2));
}

export function set(cells: Cells, index: i32, value: i32): void {
  store<i32>(cells + ((index as usize) << 2), value);
}
