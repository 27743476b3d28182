// Finds every dictionary word in a window. src/words/wasm/dictionary-walk.ts draws the results, and trie.ts the nodes.
// The arrays lie end to end, so one address, `at`, and a constant reach a unit's cell in any of them.
import { B, CELLS, Cells, E, FIRST, get, M, S } from './cells';

const LONG_WORD = 6;
const NO_MATCH = 1;

const ARRAY = 4 * CELLS;
/** Added to an array's offset, for the cell of the next unit. */
const NEXT = 4;

// In the order of `ARRAYS` in src/words/wasm/dictionary-walk.ts.
const UNIT_ENTRIES = 0;
const PAIR_ENTRIES = ARRAY;
const START_LENGTHS = 2 * ARRAY;
const START_ENTRIES = 3 * ARRAY;
const END_LENGTHS = 4 * ARRAY;
const END_ENTRIES = 5 * ARRAY;
const MATCH_TAGS = 6 * ARRAY;
const PATH_TAGS = 7 * ARRAY;
const PATH_ENTRIES = 8 * ARRAY;
const IDS = 9 * ARRAY;
const PAIR_BASES = 10 * ARRAY;
/** The cost of the best path from each unit to the window's end, and the length of its first word. */
const PATH_COSTS = 11 * ARRAY;
const PATH_LENGTHS = 12 * ARRAY;

function sizedTagOf(offset: i32, length: i32): i32 {
  const isLast = offset === length - 1;
  return 4 * min(length, LONG_WORD) + select<i32>(select(S, B, isLast), select(E, M, isLast), offset === 0);
}

/** All ones if a node's cell is labelled `id`, and neither the base that led to it nor the id is 0. */
function edgeMask(cell: i32, base: i32, id: i32): i32 {
  return ((((cell & 0xffff) ^ id) - 1) & -base & -id) >> 31;
}

/**
 * The trie's first two levels, which hold most words. With no branch on what it reads, the processor waits
 * for many cache misses at once.
 */
function findPairs(arrays: Cells, nodes: Cells, idOfType: Cells, types: Cells, limit: i32): void {
  for (let i = limit - 1, next = 0; i >= FIRST; i--) {
    const at = arrays + 4 * i;
    const id = get(idOfType, get(types, i));
    const base = load<i32>(nodes + 8 * id);
    const child = nodes + 8 * (base + next);
    const isEdge = edgeMask(load<i32>(child, 4), base, next);
    store<i32>(at, load<u16>(nodes + 8 * id, 6), UNIT_ENTRIES);
    store<i32>(at, (load<u16>(child, 6) as i32) & isEdge, PAIR_ENTRIES);
    store<i32>(at, load<i32>(child) & isEdge, PAIR_BASES);
    store<i32>(at, id, IDS);
    next = id;
  }
}

/** WebAssembly has no prefetch, so this reads the trie's third level for nothing, before any branch depends on it. */
function prefetchTriples(arrays: Cells, nodes: Cells, limit: i32): void {
  for (let at = arrays + 4 * FIRST; at < arrays + 4 * limit; at += 4) {
    const child = nodes + 8 * (load<i32>(at, PAIR_BASES) + load<i32>(at, IDS + 2 * NEXT));
    store<i32>(at, load<i32>(child), PATH_LENGTHS);
  }
}

function findWords(arrays: Cells, nodes: Cells, costs: Cells, limit: i32): void {
  for (let at = arrays + 4 * (limit - 1); at >= arrays + 4 * FIRST; at -= 4) {
    let longestEntry = load<i32>(at, UNIT_ENTRIES);
    let longest = i32(longestEntry !== 0);
    let bestEntry = longestEntry;
    let bestLength = 1;
    let bestCost = get(costs, bestEntry) + load<i32>(at, PATH_COSTS + NEXT);
    store<i32>(at, longest, END_LENGTHS);
    store<i32>(at, longestEntry, END_ENTRIES);
    let entry = load<i32>(at, PAIR_ENTRIES);
    for (let last = at + 4, length = 2, base = load<i32>(at, PAIR_BASES); ; last += 4, length++) {
      // Whether these units are a word is too random to branch on.
      const isWord = entry !== 0;
      const cost = select(get(costs, entry) + load<i32>(last, PATH_COSTS + NEXT), i32.MAX_VALUE, isWord);
      const isBest = cost <= bestCost;
      longest = select(length, longest, isWord);
      longestEntry = select(entry, longestEntry, isWord);
      store<i32>(last, select(length, load<i32>(last, END_LENGTHS), isWord), END_LENGTHS);
      store<i32>(last, select(entry, load<i32>(last, END_ENTRIES), isWord), END_ENTRIES);
      bestEntry = select(entry, bestEntry, isBest);
      bestLength = select(length, bestLength, isBest);
      bestCost = select(cost, bestCost, isBest);

      const id = load<i32>(last, IDS + NEXT);
      const child = nodes + 8 * (base + id);
      if (!edgeMask(load<i32>(child, 4), base, id)) break;
      entry = load<u16>(child, 6);
      base = load<i32>(child);
    }
    store<i32>(at, longest, START_LENGTHS);
    store<i32>(at, longestEntry, START_ENTRIES);
    store<i32>(at, bestLength, PATH_LENGTHS);
    store<i32>(at, bestEntry, PATH_ENTRIES);
    store<i32>(at, bestCost, PATH_COSTS);
  }
}

function followPath(arrays: Cells, types: Cells, limit: i32): void {
  for (let i = FIRST, offset = 0, length = 0, entry = 0; i < limit; i++, offset++) {
    const at = arrays + 4 * i;
    const starts = offset === length;
    offset = select(0, offset, starts);
    length = select(load<i32>(at, PATH_LENGTHS), length, starts);
    entry = select(load<i32>(at, PATH_ENTRIES), entry, starts);
    store<i32>(at, select(sizedTagOf(offset, length), 0, get(types, i)), PATH_TAGS);
    store<i32>(at, entry, PATH_ENTRIES);
  }
}

export function walk(
  arrays: Cells,
  nodes: Cells,
  costs: Cells,
  idOfType: Cells,
  types: Cells,
  limit: i32,
): void {
  for (let array = 0; array <= PATH_LENGTHS; array += ARRAY) {
    const at = arrays + array + 4 * limit;
    if (ASC_FEATURE_SIMD) {
      v128.store(at, i32x4.splat(0));
      v128.store(at, i32x4.splat(0), 16);
    } else for (let cell = 0; cell < FIRST; cell++) store<i32>(at + 4 * cell, 0);
  }
  findPairs(arrays, nodes, idOfType, types, limit);
  prefetchTriples(arrays, nodes, limit);
  findWords(arrays, nodes, costs, limit);
  followPath(arrays, types, limit);
}

/** Fills `MATCH_TAGS`, after `walk`. Of two words that are equally long, the earlier wins. */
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
