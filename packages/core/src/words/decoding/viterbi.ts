import { CELLS, copyCells } from '../units/scanner.js';
import type { Kernel } from '../wasm/kernel.js';
import type { Decoder } from './beam.js';

export const VITERBI_BYTES = 3 * CELLS;

/** The exact decoder, in assembly/viterbi.ts. The scores must lie in the kernel's memory. */
export function createViterbi(kernel: Kernel, transitions: readonly number[]): Decoder {
  const pairs = kernel.store(transitions);
  const ownGaps = kernel.allocate(Uint8Array, CELLS);
  const ownTags = kernel.allocate(Uint8Array, CELLS);
  const [gapsAt, tagsAt] = [ownGaps.byteOffset, ownTags.byteOffset];
  return (scores, gaps, limit, tags) => {
    copyCells(gaps, ownGaps, limit);
    kernel.run.viterbi(scores.byteOffset, gapsAt, pairs, tagsAt, limit);
    copyCells(ownTags, tags, limit);
  };
}
