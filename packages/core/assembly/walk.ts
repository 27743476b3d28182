// Finds every dictionary word in a window. src/dictionary/walk.ts draws the results, and trie.ts the nodes.
import { B, type Cells, E, FIRST, get, M, S, set } from './cells';

const LONG_WORD = 6;
const NO_MATCH = 1;

/** The fields are in the order of `ARRAYS` in src/dictionary/walk.ts. */
@unmanaged
class Walk {
  nodes: Cells;
  costs: Cells;
  idOfType: Cells;
  types: Cells;
  unitEntries: Cells;
  pairEntries: Cells;
  startLengths: Cells;
  startEntries: Cells;
  endLengths: Cells;
  endEntries: Cells;
  matchPlaces: Cells;
  pathPlaces: Cells;
  pathEntries: Cells;
  ids: Cells;
  pairBases: Cells;
  /** The cost of the best path from each unit to the window's end, and the length of its first word. */
  pathCosts: Cells;
  pathLengths: Cells;
}

const ARRAY_COUNT = 17;
const FIRST_RESULT = 4;

function placeOf(offset: i32, length: i32): i32 {
  const isLast = offset === length - 1;
  return 4 * min(length, LONG_WORD) + select<i32>(select(S, B, isLast), select(E, M, isLast), offset === 0);
}

/**
 * The trie's first two levels, which hold most words. With no branch on what it reads, the processor waits
 * for many cache misses at once.
 */
function findPairs(walk: Walk, limit: i32): void {
  const nodes = walk.nodes;
  for (let i = limit - 1, next = 0; i >= FIRST; i--) {
    const id = get(walk.idOfType, get(walk.types, i));
    const base = get(nodes, 2 * id);
    const cell = get(nodes, 2 * (base + next) + 1);
    // All ones if the labels agree and neither the base nor the next id is 0.
    const isEdge = ((((cell & 0xffff) ^ next) - 1) & -base & -next) >> 31;
    set(walk.unitEntries, i, get(nodes, 2 * id + 1) >>> 16);
    set(walk.pairEntries, i, (cell >>> 16) & isEdge);
    set(walk.pairBases, i, get(nodes, 2 * (base + next)) & isEdge);
    set(walk.ids, i, id);
    next = id;
  }
}

function findWords(walk: Walk, limit: i32): void {
  const nodes = walk.nodes;
  const costs = walk.costs;
  const pathCosts = walk.pathCosts;
  for (let i = limit - 1; i >= FIRST; i--) {
    let longestEntry = get(walk.unitEntries, i);
    let longest = i32(longestEntry !== 0);
    let bestEntry = longestEntry;
    let bestLength = 1;
    let bestCost = get(costs, bestEntry) + get(pathCosts, i + 1);
    set(walk.endLengths, i, longest);
    set(walk.endEntries, i, longestEntry);
    for (let last = i + 1, entry = get(walk.pairEntries, i), base = get(walk.pairBases, i); ; ) {
      // Whether these units are a word is too random to branch on.
      const isWord = entry !== 0;
      const cost = get(costs, entry) + get(pathCosts, last + 1);
      const isBest = i32(isWord) & i32(cost <= bestCost);
      longest = select(last + 1 - i, longest, isWord);
      longestEntry = select(entry, longestEntry, isWord);
      set(walk.endLengths, last, select(longest, get(walk.endLengths, last), isWord));
      set(walk.endEntries, last, select(entry, get(walk.endEntries, last), isWord));
      bestCost = select(cost, bestCost, isBest);
      bestEntry = select(entry, bestEntry, isBest);
      bestLength = select(longest, bestLength, isBest);

      const id = get(walk.ids, ++last);
      const cell = get(nodes, 2 * (base + id) + 1);
      if (((((cell & 0xffff) ^ id) - 1) & -base & -id) >= 0) break;
      entry = cell >>> 16;
      base = get(nodes, 2 * (base + id));
    }
    set(walk.startLengths, i, longest);
    set(walk.startEntries, i, longestEntry);
    set(walk.pathLengths, i, bestLength);
    set(walk.pathEntries, i, bestEntry);
    set(pathCosts, i, bestCost);
  }
}

function followPath(walk: Walk, limit: i32): void {
  for (let i = FIRST, offset = 0, length = 0, entry = 0; i < limit; i++, offset++) {
    const starts = offset === length;
    offset = select(0, offset, starts);
    length = select(get(walk.pathLengths, i), length, starts);
    entry = select(get(walk.pathEntries, i), entry, starts);
    set(walk.pathPlaces, i, select(placeOf(offset, length), 0, get(walk.types, i)));
    set(walk.pathEntries, i, entry);
  }
}

export function walk(arrays: Cells, limit: i32): void {
  for (let array = FIRST_RESULT; array < ARRAY_COUNT; array++) {
    const after = get(arrays, array) + 4 * limit;
    v128.store(after, i32x4.splat(0));
    v128.store(after, i32x4.splat(0), 16);
  }
  findPairs(changetype<Walk>(arrays), limit);
  findWords(changetype<Walk>(arrays), limit);
  followPath(changetype<Walk>(arrays), limit);
}

/** Fills `matchPlaces`, after `walk`. Of two words that are equally long, the earlier wins. */
export function findMatches(arrays: Cells, limit: i32): void {
  const walk = changetype<Walk>(arrays);
  const places = walk.matchPlaces;
  for (let i = limit - 1; i >= FIRST; i--) {
    const length = get(walk.startLengths, i);
    set(places, i, select(placeOf(0, length), select(NO_MATCH, 0, get(walk.types, i)), length));
    for (let k = 1; k < length; k++) {
      if (get(places, i + k) >> 2 <= length) set(places, i + k, placeOf(k, length));
    }
  }
}
