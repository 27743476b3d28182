// Finds every dictionary word in a window. src/words/wasm/dictionary-walk.ts draws the results, and trie.ts the nodes.
// The arrays lie end to end, so one address, `at`, and a constant reach a unit's cell in any of them.
// Hardly a loop branches on what it reads, which is random: so the processor waits for many cache misses at once.
import { B, CELLS, Cells, E, FIRST, get, M, S, set } from './cells';

const LONG_WORD = 6;
const LONGEST_WORD = 24;
const NO_MATCH = 1;

const ARRAY = 4 * CELLS;
/** Added to an array's offset, for the cell of the next unit. */
const NEXT = 4;

// In the order of `ARRAYS` in src/words/wasm/dictionary-walk.ts.
const START_LENGTHS = 0;
const START_ENTRIES = ARRAY;
const END_LENGTHS = 2 * ARRAY;
const END_ENTRIES = 3 * ARRAY;
const MATCH_TAGS = 4 * ARRAY;
const PATH_TAGS = 5 * ARRAY;
const PATH_ENTRIES = 6 * ARRAY;
const IDS = 7 * ARRAY;
/** The base of the node that has been reached from each unit, and a list of the units from which the trie goes on. */
const BASES = 8 * ARRAY;
const OPEN = 9 * ARRAY;
/** A bit for the length of each word of three units or more that starts here. */
const LONG_LENGTHS = 10 * ARRAY;
/** The cost of the best path from each unit to the window's end, and the length of its first word. */
const PATH_COSTS = 11 * ARRAY;
const PATH_LENGTHS = 12 * ARRAY;
/** An array for each length from 0 on, with the entry of the word that starts here. */
const ENTRIES = 13 * ARRAY;
const UNIT_ENTRIES = ENTRIES + ARRAY;
const PAIR_ENTRIES = ENTRIES + 2 * ARRAY;

function entryOf(at: Cells, length: i32): i32 {
  return load<i32>(at + length * ARRAY, ENTRIES);
}

function fillFour(cells: Cells, value: i32): void {
  if (ASC_FEATURE_SIMD) v128.store(cells, i32x4.splat(value));
  else for (let cell = 0; cell < 4; cell++) set(cells, cell, value);
}

function sizedTagOf(offset: i32, length: i32): i32 {
  const isLast = offset === length - 1;
  return 4 * min(length, LONG_WORD) + select<i32>(select(S, B, isLast), select(E, M, isLast), offset === 0);
}

/** All ones if a node's cell is labelled `id`, and neither the base that led to it nor the id is 0. */
function edgeMask(cell: i32, base: i32, id: i32): i32 {
  return ((((cell & 0xffff) ^ id) - 1) & -base & -id) >> 31;
}

/**
 * Reads the trie's first two levels, which hold most words. It leaves the second's nodes unchecked, as they are: the
 * shorter the loop, the more cache misses are under way at once.
 */
function fetchPairs(arrays: Cells, nodes: Cells, idOfType: Cells, types: Cells, limit: i32): void {
  for (let i = limit - 1, next = 0; i >= FIRST; i--) {
    const at = arrays + 4 * i;
    const id = get(idOfType, get(types, i));
    const child = nodes + 8 * (load<i32>(nodes + 8 * id) + next);
    store<i32>(at, load<i32>(child, 4), PAIR_ENTRIES);
    store<i32>(at, id, IDS);
    next = id;
  }
}

/** Returns the end of the open units. */
function checkPairs(arrays: Cells, nodes: Cells, limit: i32): Cells {
  let open = arrays;
  for (let at = arrays + 4 * FIRST; at < arrays + 4 * limit; at += 4) {
    const node = nodes + 8 * load<i32>(at, IDS);
    const base = load<i32>(node);
    const next = load<i32>(at, IDS + NEXT);
    const cell = load<i32>(at, PAIR_ENTRIES);
    const isEdge = edgeMask(cell, base, next);
    const childBase = load<i32>(nodes + 8 * (base + next)) & isEdge;
    store<i32>(at, load<u16>(node, 6), UNIT_ENTRIES);
    store<i32>(at, (cell >>> 16) & isEdge, PAIR_ENTRIES);
    store<i32>(at, childBase, BASES);
    store<i32>(at, 0, LONG_LENGTHS);
    store<i32>(open, at, OPEN);
    open += 4 * i32(childBase !== 0);
  }
  return open;
}

/** WebAssembly has no prefetch, so this reads the next level's nodes for nothing. */
function prefetch(arrays: Cells, nodes: Cells, end: Cells, length: i32): void {
  for (let item = arrays; item < end; item += 4) {
    const at = load<i32>(item, OPEN);
    const child = nodes + 8 * (load<i32>(at, BASES) + load<i32>(at + 4 * length, IDS - NEXT));
    store<i32>(item, load<i32>(child), PATH_LENGTHS);
  }
}

/** Goes one level down from each open unit. Returns the end of those that stay open. */
function descend(arrays: Cells, nodes: Cells, end: Cells, length: i32): Cells {
  let open = arrays;
  for (let item = arrays; item < end; item += 4) {
    const at = load<i32>(item, OPEN);
    const base = load<i32>(at, BASES);
    const id = load<i32>(at + 4 * length, IDS - NEXT);
    const child = nodes + 8 * (base + id);
    const isEdge = edgeMask(load<i32>(child, 4), base, id);
    const entry = (load<u16>(child, 6) as i32) & isEdge;
    const childBase = load<i32>(child) & isEdge;
    store<i32>(at + length * ARRAY, entry, ENTRIES);
    store<i32>(at, load<i32>(at, LONG_LENGTHS) | (i32(entry !== 0) << length), LONG_LENGTHS);
    store<i32>(at, childBase, BASES);
    store<i32>(open, at, OPEN);
    open += 4 * i32(childBase !== 0);
  }
  return open;
}

/** Of two paths that cost the same, the one with the longer first word wins. */
function findBestPath(arrays: Cells, costs: Cells, limit: i32): void {
  for (let at = arrays + 4 * (limit - 1), best = 0, before = 0; at >= arrays + 4 * FIRST; at -= 4) {
    const pair = load<i32>(at, PAIR_ENTRIES);
    const asPair = select(get(costs, pair) + before, i32.MAX_VALUE, pair);
    const alone = get(costs, load<i32>(at, UNIT_ENTRIES)) + best;
    before = best;
    best = min(alone, asPair);
    store<i32>(at, 1 + i32(asPair <= alone), PATH_LENGTHS);
    for (let lengths = load<i32>(at, LONG_LENGTHS); lengths !== 0; lengths &= lengths - 1) {
      const length = 31 - clz(lengths & -lengths);
      const cost = get(costs, entryOf(at, length)) + load<i32>(at + 4 * length, PATH_COSTS);
      store<i32>(at, select(length, load<i32>(at, PATH_LENGTHS), cost <= best), PATH_LENGTHS);
      best = min(best, cost);
    }
    store<i32>(at, best, PATH_COSTS);
  }
}

/** Writes each word's units as if they were all its middle, four at a time, and then its two ends. */
function followPath(arrays: Cells, types: Cells, limit: i32): void {
  for (let i = FIRST; i < limit; ) {
    const at = arrays + 4 * i;
    const length = load<i32>(at, PATH_LENGTHS);
    const entry = entryOf(at, length);
    const sized = 4 * min(length, LONG_WORD);
    let cells = at;
    do {
      fillFour(cells + PATH_TAGS, sized + M);
      fillFour(cells + PATH_ENTRIES, entry);
      cells += 4 * NEXT;
    } while (cells < at + 4 * length);
    store<i32>(at + 4 * length, sized + E, PATH_TAGS - NEXT);
    store<i32>(at, select(sized + select<i32>(S, B, length === 1), 0, get(types, i)), PATH_TAGS);
    i += length;
  }
}

/** Templates look past the window's end, and must find nothing there. */
function clearEnd(end: Cells, array: i32): void {
  fillFour(end + array, 0);
  fillFour(end + array + 4 * NEXT, 0);
}

export function walk(
  arrays: Cells,
  nodes: Cells,
  costs: Cells,
  idOfType: Cells,
  types: Cells,
  limit: i32,
): void {
  const end = arrays + 4 * limit;
  store<i32>(end, 0, IDS);
  store<i32>(end, 0, PATH_COSTS);
  fetchPairs(arrays, nodes, idOfType, types, limit);
  let open = checkPairs(arrays, nodes, limit);
  prefetch(arrays, nodes, open, 3);
  for (let length = 3; open > arrays && length <= LONGEST_WORD; length++)
    open = descend(arrays, nodes, open, length);
  findBestPath(arrays, costs, limit);
  followPath(arrays, types, limit);
  clearEnd(end, UNIT_ENTRIES);
  clearEnd(end, PAIR_ENTRIES);
  clearEnd(end, PATH_TAGS);
  clearEnd(end, PATH_ENTRIES);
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
