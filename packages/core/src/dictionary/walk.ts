// Finds every dictionary word in a window, from right to left. For the units
// a b c d and the words "ab", "abc" and "cd":
//
//                 a    b    c    d
//   startLengths  3    0    2    0     the longest word that starts here
//   endLengths    0    2    3    2     the longest that ends here
//   matchPlaces   B3   M3   E3   E2    this unit's place in the longest that covers it
//   pathPlaces    B2   E2   B2   E2    its place on the most probable path through the window
import { B, E, M, S, TAG_NAMES } from '../words/tags.js';
import { NOTHING } from '../words/unit-types.js';
import { CELLS, FIRST, type Units } from '../words/units.js';
import type { Dictionary } from './dictionary.js';

/** Features take all longer words to be this long. */
export const LONG_WORD = 6;

/** A place is a tag and a length, as `4 * length + tag`. 0 is no unit, and `NO_MATCH` no word. */
export const NO_MATCH = 1;
export const PLACE_COUNT = 4 * (LONG_WORD + 1);
export const placeTag = (place: number): string =>
  place > NO_MATCH ? TAG_NAMES[place & 3] : place ? 'none' : '';
export const placeName = (place: number): string => placeTag(place) + (place > NO_MATCH ? place >> 2 : '');

function placeOf(offset: number, length: number): number {
  const tag = length === 1 ? S : offset === 0 ? B : offset === length - 1 ? E : M;
  return 4 * Math.min(length, LONG_WORD) + tag;
}

export class DictionaryWalk {
  /** The entry of each unit alone, and of it with the next. */
  readonly unitEntries = new Int32Array(CELLS);
  readonly pairEntries = new Int32Array(CELLS);
  readonly startLengths = new Int32Array(CELLS);
  readonly startEntries = new Int32Array(CELLS);
  readonly endLengths = new Int32Array(CELLS);
  readonly endEntries = new Int32Array(CELLS);
  readonly matchPlaces = new Int32Array(CELLS);
  readonly pathPlaces = new Int32Array(CELLS);
  readonly pathEntries = new Int32Array(CELLS);

  private readonly ids = new Int32Array(CELLS);
  private readonly pairBases = new Int32Array(CELLS);
  /** The cost of the best path from each unit to the window's end, and the length of its first word. */
  private readonly pathCosts = new Int32Array(CELLS);
  private readonly pathLengths = new Int32Array(CELLS);

  constructor(
    private readonly dictionary: Dictionary,
    /** The dictionary's id for each unit type. */
    private readonly idOfType: Int32Array,
  ) {}

  run({ types, limit }: Units): void {
    for (let i = limit; i < limit + FIRST; i++) {
      this.ids[i] = this.unitEntries[i] = this.pairEntries[i] = this.pairBases[i] = 0;
      this.startLengths[i] = this.startEntries[i] = this.endLengths[i] = this.endEntries[i] = 0;
      this.pathCosts[i] = this.pathEntries[i] = this.matchPlaces[i] = this.pathPlaces[i] = 0;
    }
    this.findPairs(types, limit);
    this.findWords(limit);
    this.followPath(types, limit);
  }

  /**
   * The trie's first two levels, which hold most words. With no branch on what it reads, the processor
   * waits for many cache misses at once.
   */
  private findPairs(types: Int32Array, limit: number): void {
    const { ids, unitEntries, pairEntries, pairBases, idOfType } = this;
    const { nodes } = this.dictionary;
    for (let i = limit - 1, next = 0; i >= FIRST; i--) {
      const id = idOfType[types[i]];
      const base = nodes[2 * id];
      const node = base + next;
      const cell = nodes[2 * node + 1];
      // All ones if the labels agree and neither the base nor the next id is 0.
      const isEdge = ((((cell & 0xffff) ^ next) - 1) & -base & -next) >> 31;
      ids[i] = next = id;
      unitEntries[i] = nodes[2 * id + 1] >>> 16;
      pairEntries[i] = (cell >>> 16) & isEdge;
      pairBases[i] = nodes[2 * node] & isEdge;
    }
  }

  private findWords(limit: number): void {
    const { ids, unitEntries, pairEntries, pairBases, pathCosts, pathLengths, pathEntries } = this;
    const { startLengths, startEntries, endLengths, endEntries } = this;
    const { nodes, costs } = this.dictionary;
    for (let i = limit - 1; i >= FIRST; i--) {
      let longestEntry = unitEntries[i];
      let longest = -longestEntry >>> 31;
      let bestEntry = longestEntry;
      let bestLength = 1;
      let bestCost = costs[bestEntry] + pathCosts[i + 1];
      endLengths[i] = longest;
      endEntries[i] = longestEntry;
      for (let last = i + 1, entry = pairEntries[i], base = pairBases[i]; ; ) {
        if (entry !== 0) {
          endLengths[last] = longest = last + 1 - i;
          endEntries[last] = longestEntry = entry;
          const cost = costs[entry] + pathCosts[last + 1];
          if (cost <= bestCost) {
            bestCost = cost;
            bestEntry = entry;
            bestLength = longest;
          }
        }
        if (base === 0) break;
        const id = ids[++last];
        const cell = nodes[2 * (base + id) + 1];
        if ((cell & 0xffff) !== id || id === 0) break;
        entry = cell >>> 16;
        base = nodes[2 * (base + id)];
      }
      startLengths[i] = longest;
      startEntries[i] = longestEntry;
      pathCosts[i] = bestCost;
      pathLengths[i] = bestLength;
      pathEntries[i] = bestEntry;
    }
  }

  /** Fills `matchPlaces`, after `run`. Of two words that are equally long, the earlier wins. */
  findMatches({ types, limit }: Units): void {
    const { startLengths, matchPlaces } = this;
    for (let i = limit - 1; i >= FIRST; i--) {
      const length = startLengths[i];
      matchPlaces[i] = length > 0 ? placeOf(0, length) : types[i] === NOTHING ? 0 : NO_MATCH;
      for (let k = 1; k < length; k++) {
        if (matchPlaces[i + k] >> 2 <= length) matchPlaces[i + k] = placeOf(k, length);
      }
    }
  }

  private followPath(types: Int32Array, limit: number): void {
    const { pathLengths, pathEntries, pathPlaces } = this;
    for (let i = FIRST; i < limit; i += pathLengths[i]) {
      const length = pathLengths[i];
      pathPlaces[i] = types[i] === NOTHING ? 0 : placeOf(0, length);
      for (let k = 1; k < length; k++) {
        pathPlaces[i + k] = placeOf(k, length);
        pathEntries[i + k] = pathEntries[i];
      }
    }
  }
}
