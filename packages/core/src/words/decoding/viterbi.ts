import type { Kernel } from '../wasm/kernel.js';
import type { Decoder, Lattice } from './beam.js';

/** The exact decoder, in assembly/viterbi.ts. Its three arrays must lie in the kernel's memory. */
export function createViterbi(
  kernel: Kernel,
  transitions: readonly number[],
  { scores, gaps, tags }: Lattice,
): Decoder {
  const [scoresAt, gapsAt, tagsAt] = [scores, gaps, tags].map(({ byteOffset }) => byteOffset);
  const pairs = kernel.store(transitions);
  return (limit) => kernel.run.viterbi(scoresAt, gapsAt, pairs, tagsAt, limit);
}
