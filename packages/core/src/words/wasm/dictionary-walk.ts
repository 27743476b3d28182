// What the kernel finds out about the dictionary words in a window. For the units
// a b c d and the words "ab", "abc" and "cd":
//
//                 a    b    c    d
//   startLengths  3    0    2    0     the longest word that starts here
//   endLengths    0    2    3    2     the longest that ends here
//   matchTags     B3   M3   E3   E2    this unit's sized tag in the longest that covers it
//   pathTags      B2   E2   B2   E2    its sized tag on the most probable path through the window
//
// `unitEntries` has the entry of each unit alone, and `pairEntries` that of the unit with the next.

import type { Dictionary } from '../dictionary/dictionary.js';
import { LONGEST_WORD } from '../dictionary/lexicon.js';
import { CELLS } from '../units/scanner.js';
import { TAG_NAMES } from '../units/tags.js';
import type { Kernel } from './kernel.js';

/** Features take all longer words to be this long. */
export const LONG_WORD = 6;

/** A *sized tag* is a tag and a length, as `4 * length + tag`. 0 is no unit, and `NO_MATCH` no word. */
const NO_MATCH = 1;
export const SIZED_TAG_COUNT = 4 * (LONG_WORD + 1);
export const bareTagName = (sized: number): string =>
  sized > NO_MATCH ? TAG_NAMES[sized & 3] : sized ? 'none' : '';
export const sizedTagName = (sized: number): string =>
  bareTagName(sized) + (sized > NO_MATCH ? sized >> 2 : '');

/** By unit, in the order of the offsets in assembly/walk-arrays.ts. The entries of longer words follow. */
const ARRAYS = [
  'startLengths',
  'startEntries',
  'endLengths',
  'endEntries',
  'matchTags',
  'pathTags',
  'pathEntries',
  'ids',
  'bases',
  'open',
  'longLengths',
  'pathCosts',
  'pathLengths',
  'noEntries',
  'unitEntries',
  'pairEntries',
] as const;
const ALL_CELLS = (ARRAYS.length + LONGEST_WORD - 2) * CELLS;

export interface Walk {
  /** The address of each array. */
  readonly arrays: Record<(typeof ARRAYS)[number], number>;
  /** Finds every word, and the path. Each of the other two needs the one before it. */
  run(limit: number): void;
  findLongest(limit: number): void;
  findMatches(limit: number): void;
}

export const walkBytes = ({ nodes, costs }: Dictionary): number =>
  4 * (nodes.length + costs.length + ALL_CELLS + CELLS);

/** `types` and `idOfType` are addresses: of the window's unit types, and of each type's dictionary id. */
export function layOutWalk(
  kernel: Kernel,
  { nodes, costs }: Dictionary,
  types: number,
  idOfType: number,
): Walk {
  const { run } = kernel;
  const [nodesAt, costsAt] = [kernel.store(nodes), kernel.store(costs)];
  const first = kernel.allocate(Int32Array, ALL_CELLS).byteOffset;
  return {
    arrays: Object.fromEntries(ARRAYS.map((name, i) => [name, first + 4 * CELLS * i])) as Walk['arrays'],
    run: (limit) => run.walk(first, nodesAt, costsAt, idOfType, types, limit),
    findLongest: (limit) => run.findLongest(first, limit),
    findMatches: (limit) => run.findMatches(first, types, limit),
  };
}
