// What the kernel finds out about the dictionary words in a window. For the units
// a b c d and the words "ab", "abc" and "cd":
//
//                 a    b    c    d
//   startLengths  3    0    2    0     the longest word that starts here
//   endLengths    0    2    3    2     the longest that ends here
//   matchPlaces   B3   M3   E3   E2    this unit's place in the longest that covers it
//   pathPlaces    B2   E2   B2   E2    its place on the most probable path through the window
//
// `unitEntries` has the entry of each unit alone, and `pairEntries` that of the unit with the next.
import type { Machine } from '../wasm/machine.js';
import { TAG_NAMES } from '../words/tags.js';
import { CELLS } from '../words/units.js';
import type { Dictionary } from './dictionary.js';

/** Features take all longer words to be this long. */
export const LONG_WORD = 6;

/** A place is a tag and a length, as `4 * length + tag`. 0 is no unit, and `NO_MATCH` no word. */
const NO_MATCH = 1;
export const PLACE_COUNT = 4 * (LONG_WORD + 1);
export const placeTag = (place: number): string =>
  place > NO_MATCH ? TAG_NAMES[place & 3] : place ? 'none' : '';
export const placeName = (place: number): string => placeTag(place) + (place > NO_MATCH ? place >> 2 : '');

/** By unit, in the order of the offsets in assembly/walk.ts. The last four are its scratch space. */
const ARRAYS = [
  'unitEntries',
  'pairEntries',
  'startLengths',
  'startEntries',
  'endLengths',
  'endEntries',
  'matchPlaces',
  'pathPlaces',
  'pathEntries',
  'ids',
  'pairBases',
  'pathCosts',
  'pathLengths',
] as const;

export interface Walk {
  /** The address of each array. */
  readonly arrays: Record<(typeof ARRAYS)[number], number>;
  /** Fills all the arrays but `matchPlaces`. */
  run(limit: number): void;
  findMatches(limit: number): void;
}

export const walkBytes = ({ nodes, costs }: Dictionary): number =>
  4 * (nodes.length + costs.length + (ARRAYS.length + 1) * CELLS);

/** `types` and `idOfType` are addresses: of the window's unit types, and of each type's dictionary id. */
export function layOutWalk(
  machine: Machine,
  { nodes, costs }: Dictionary,
  types: number,
  idOfType: number,
): Walk {
  const { run } = machine;
  const [nodesAt, costsAt] = [machine.store(nodes), machine.store(costs)];
  const first = machine.allocate(Int32Array, ARRAYS.length * CELLS).byteOffset;
  return {
    arrays: Object.fromEntries(ARRAYS.map((name, i) => [name, first + 4 * CELLS * i])) as Walk['arrays'],
    run: (limit) => run.walk(first, nodesAt, costsAt, idOfType, types, limit),
    findMatches: (limit) => run.findMatches(first, types, limit),
  };
}
