// Finds every dictionary word in a window, and the most probable path. src/words/dictionary/trie.ts draws the nodes.
// Hardly a loop branches on what it reads, which is random: so the processor waits for many cache misses at once.
import { B, Cells, E, FIRST, get, M, S } from './cells';
import {
  ARRAY,
  BASES,
  clearEnd,
  ENTRIES,
  entryOf,
  fillFour,
  IDS,
  LONG_LENGTHS,
  LONG_WORD,
  NEXT,
  OPEN,
  PAIR_ENTRIES,
  PATH_COSTS,
  PATH_ENTRIES,
  PATH_LENGTHS,
  PATH_TAGS,
  UNIT_ENTRIES,
} from './walk-arrays';

const LONGEST_WORD = 24;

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
