// The longest dictionary words at each unit, for the packs whose templates read them.
import { B, Cells, E, FIRST, get, M, S } from './cells';
import {
  ARRAY,
  clearEnd,
  END_ENTRIES,
  END_LENGTHS,
  entryOf,
  LONG_LENGTHS,
  LONG_WORD,
  MATCH_TAGS,
  NEXT,
  PAIR_ENTRIES,
  START_ENTRIES,
  START_LENGTHS,
  UNIT_ENTRIES,
} from './walk-arrays';

const NO_MATCH = 1;

function sizedTagOf(offset: i32, length: i32): i32 {
  const isLast = offset === length - 1;
  return 4 * min(length, LONG_WORD) + select<i32>(select(S, B, isLast), select(E, M, isLast), offset === 0);
}

/** Notes the longest word that starts and that ends at each unit, after `walk`. */
export function findLongest(arrays: Cells, limit: i32): void {
  for (let at = arrays + 4 * (limit - 1); at >= arrays + 4 * FIRST; at -= 4) {
    const unit = load<i32>(at, UNIT_ENTRIES);
    const pair = load<i32>(at, PAIR_ENTRIES);
    const endingPair = load<i32>(at, PAIR_ENTRIES - NEXT);
    store<i32>(at, select(2, i32(unit !== 0), pair), START_LENGTHS);
    store<i32>(at, select(pair, unit, pair), START_ENTRIES);
    store<i32>(at, select(2, i32(unit !== 0), endingPair), END_LENGTHS);
    store<i32>(at, select(endingPair, unit, endingPair), END_ENTRIES);
    for (let lengths = load<i32>(at, LONG_LENGTHS); lengths !== 0; lengths &= lengths - 1) {
      const length = 31 - clz(lengths & -lengths);
      store<i32>(at, length, START_LENGTHS);
      store<i32>(at, entryOf(at, length), START_ENTRIES);
      store<i32>(at + 4 * (length - 1), length, END_LENGTHS);
      store<i32>(at + 4 * (length - 1), entryOf(at, length), END_ENTRIES);
    }
  }
  for (let array = START_LENGTHS; array <= MATCH_TAGS; array += ARRAY) clearEnd(arrays + 4 * limit, array);
}

/** Fills `MATCH_TAGS`, after `findLongest`. Of two words that are equally long, the earlier wins. */
export function findMatches(arrays: Cells, types: Cells, limit: i32): void {
  for (let i = limit - 1; i >= FIRST; i--) {
    const at = arrays + 4 * i;
    const length = load<i32>(at, START_LENGTHS);
    store<i32>(at, select(sizedTagOf(0, length), select(NO_MATCH, 0, get(types, i)), length), MATCH_TAGS);
    for (let k = 1; k < length; k++) {
      if (load<i32>(at + 4 * k, MATCH_TAGS) >> 2 <= length)
        store<i32>(at + 4 * k, sizedTagOf(k, length), MATCH_TAGS);
    }
  }
}
