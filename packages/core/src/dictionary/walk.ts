// One pass over a window, from right to left, that finds every dictionary word in it. For the units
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
  readonly startLengths = new Int32Array(CELLS);
  readonly startEntries = new Int32Array(CELLS);
  readonly endLengths = new Int32Array(CELLS);
  readonly endEntries = new Int32Array(CELLS);
  readonly matchPlaces = new Int32Array(CELLS);
  readonly pathPlaces = new Int32Array(CELLS);
  readonly pathEntries = new Int32Array(CELLS);

  private readonly ids = new Int32Array(CELLS);
  /** The cost of the best path from each unit to the window's end, and the length of its first word. */
  private readonly pathCosts = new Int32Array(CELLS);
  private readonly pathLengths = new Int32Array(CELLS);

  constructor(
    private readonly dictionary: Dictionary,
    /** The dictionary's id for each unit type. */
    private readonly idOfType: Int32Array,
  ) {}

  run({ types, limit }: Units): void {
    const { ids, startLengths, startEntries, endLengths, endEntries, pathCosts, pathLengths, pathEntries } =
      this;
    const { nodes, costs } = this.dictionary;
    const { idOfType } = this;
    for (let i = limit; i < limit + FIRST; i++) {
      ids[i] = startLengths[i] = startEntries[i] = endLengths[i] = endEntries[i] = 0;
      pathCosts[i] = pathEntries[i] = this.matchPlaces[i] = this.pathPlaces[i] = 0;
    }
    for (let i = limit - 1; i >= FIRST; i--) {
      let node = idOfType[types[i]];
      ids[i] = node;
      let longestEntry = nodes[2 * node + 1] >>> 16;
      let longest = longestEntry === 0 ? 0 : 1;
      let bestEntry = longestEntry;
      let bestLength = 1;
      let bestCost = costs[bestEntry] + pathCosts[i + 1];
      endLengths[i] = longest;
      endEntries[i] = longestEntry;
      for (let j = i + 1, base = nodes[2 * node]; base !== 0; base = nodes[2 * node], j++) {
        const id = ids[j];
        node = base + id;
        const cell = nodes[2 * node + 1];
        if ((cell & 0xffff) !== id || id === 0) break;
        const entry = cell >>> 16;
        if (entry === 0) continue;
        longest = j + 1 - i;
        longestEntry = entry;
        endLengths[j] = longest;
        endEntries[j] = entry;
        const cost = costs[entry] + pathCosts[j + 1];
        if (cost > bestCost) continue;
        bestCost = cost;
        bestEntry = entry;
        bestLength = longest;
      }
      startLengths[i] = longest;
      startEntries[i] = longestEntry;
      pathCosts[i] = bestCost;
      pathLengths[i] = bestLength;
      pathEntries[i] = bestEntry;
    }
    this.followPath(types, limit);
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
