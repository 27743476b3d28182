import type { Machine } from '../wasm/machine.js';
import type { Decoder } from './beam.js';
import { CELLS } from './units.js';

export const VITERBI_BYTES = 3 * CELLS;

/** The exact decoder, in assembly/viterbi.ts. The scores must lie in the machine's memory. */
export function createViterbi(machine: Machine, transitions: readonly number[]): Decoder {
  const pairs = machine.store(transitions);
  const ownGaps = machine.allocate(Uint8Array, CELLS);
  const ownTags = machine.allocate(Uint8Array, CELLS);
  const [gapsAt, tagsAt] = [ownGaps.byteOffset, ownTags.byteOffset];
  return (scores, gaps, limit, tags) => {
    ownGaps.set(gaps.subarray(0, limit));
    machine.run.viterbi(scores.byteOffset, gapsAt, pairs, tagsAt, limit);
    tags.set(ownTags.subarray(0, limit));
  };
}
