import { TshegError } from '@tsheg/core';
import type { Document } from '@tsheg/train';

const PARTS = 5;

/**
 * Keeps the last fifth of a corpus for scoring. Documents that share an id stay together, if there are five
 * ids to share out, and no held-out text is trained on, however often the corpus repeats it.
 */
export function holdOut(
  documents: readonly Document[],
  file: string,
): { training: Document[]; heldOut: Document[] } {
  const ids = documents.map(({ id }, i) => id ?? i);
  const keys = new Set(ids).size >= PARTS ? ids : documents.map((_, i) => i);
  const groups = [...new Set(keys)];
  const kept = new Set(groups.slice(groups.length - Math.floor(groups.length / PARTS)));
  const heldOut = documents.filter((_, i) => kept.has(keys[i]));
  const texts = new Set(heldOut.map(({ text }) => text));
  const training = documents.filter(({ text }) => !texts.has(text));
  if (heldOut.length === 0 || training.length === 0) {
    const found = new Set(documents.map(({ text }) => text)).size;
    const need = `Holding out a fifth takes ${PARTS} different documents, and this file has ${found}`;
    throw new TshegError('input', `${need}.`, { file });
  }
  return { training, heldOut };
}
