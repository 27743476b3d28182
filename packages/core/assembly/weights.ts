// Copies a template's weights into its group's rows, which src/words/features/template-groups.ts draws. It runs once,
// and is here because JavaScript would spend most of that time in its interpreter.
import { Cells, get } from './cells';
import { findSlot } from './keys';

/** The fields are in the order in which `loadWeights` in template-groups.ts writes them. */
@unmanaged
class Table {
  /** The address of row 0. */
  base: usize;
  rowBytes: i32;
  rowCount: u32;
  /** As in `KeySum`; 0 for a dense group. */
  slots: Cells;
  slotShift: i32;
  /** For a dense group: its widest digit's radix, and the product of the radices after it. */
  widest: u32;
  below: u32;
  /** For any other: how many rows have been given out. */
  used: i32;
}

/** A dense group's rows are ordered with its widest digit last. */
function denseRow(table: Table, key: u32): usize {
  const upper = key / table.below;
  const above = upper / table.widest;
  const others = key + (above - upper) * table.below;
  return table.base + table.rowBytes * (others * table.widest + upper - above * table.widest);
}

/** A new key gets the next row. */
function hashedRow(table: Table, key: i32): usize {
  const slot = findSlot(table.slots, table.slotShift, key);
  if (load<i32>(slot, 4) === 0) {
    store<i32>(slot, key);
    store<i32>(slot, table.base + table.rowBytes * table.used++, 4);
  }
  return load<i32>(slot, 4);
}

/** `weights` has three for each of the `count` keys. They go `offset` bytes into the key's row. */
export function loadWeights(table: Table, offset: i32, keys: Cells, weights: Cells, count: i32): void {
  for (let k = 0; k < count; k++, weights += 12) {
    // No text has such a key, and only a damaged model does.
    if (!table.slots && (get(keys, k) as u32) >= table.rowCount) continue;
    const cell = offset + (table.slots ? hashedRow(table, get(keys, k)) : denseRow(table, get(keys, k)));
    store<i16>(cell, load<i16>(cell, 0) + load<i32>(weights, 0), 0);
    store<i16>(cell, load<i16>(cell, 2) + load<i32>(weights, 4), 2);
    store<i16>(cell, load<i16>(cell, 4) + load<i32>(weights, 8), 4);
  }
}
