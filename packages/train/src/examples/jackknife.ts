// A word model that could look up every training word would trust its vocabulary blindly. So the corpus is cut
// into parts, and each part is learnt with the vocabulary of the others.
import type { Pack } from '@tsheg/core';
import { createFold, createUnaccent, levelOf } from '@tsheg/core/internal';
import type { Document } from '../corpus/document.js';
import { standardOf } from './examples.js';

/** With one run to a part, a small corpus beside a large one would never meet its own words. */
const RUNS_TO_A_PART = 4;

/** Gives a text's clauses in a form that case, diacritics and spacing do not change. */
function createClauseReader(pack: Pack): (text: string) => string[] {
  const fold = createFold(pack.folding);
  const unaccent = pack.diacritics ? createUnaccent(pack.diacritics) : String;
  return (text) =>
    unaccent(fold(text.normalize()))
      .split(/[\p{Terminal_Punctuation}\n]/u)
      .map((clause) => clause.replace(/[^\p{L}\p{M}\p{N}]/gu, ''))
      .filter(Boolean);
}

/** For each document, the index of the earlier one that most of it repeats, or its own. */
export function findOriginals(pack: Pack, documents: readonly Document[]): number[] {
  const clausesOf = createClauseReader(pack);
  const firstSeenIn = new Map<string, number>();
  return documents.map(({ text }, index) => {
    const clauses = clausesOf(text);
    const repeats = new Map<number, number>();
    let unseen = 0;
    for (const clause of clauses) {
      const earlier = firstSeenIn.get(clause);
      if (earlier === undefined) unseen += clause.length;
      else repeats.set(earlier, (repeats.get(earlier) ?? 0) + clause.length);
    }
    const ranked = [...repeats].sort((a, b) => b[1] - a[1]);
    const original = ranked.reduce((sum, [, length]) => sum + length, 0) > unseen ? ranked[0][0] : index;
    for (const clause of clauses) if (!firstSeenIn.has(clause)) firstSeenIn.set(clause, original);
    return original;
  });
}

/**
 * The documents by part, then by standard. Parts are made of long runs, since neighbours share rare words, and a
 * repeat goes with its original.
 */
export function jackknife(pack: Pack, documents: readonly Document[]): Document[][][] {
  const count = levelOf(pack, 'words').training.jackknife;
  const originals = findOriginals(pack, documents);
  const lengths = documents.map(({ text }, i) => (originals[i] === i ? text.length : 0));
  const [totals, done] = [0, 0].map(() => pack.standards.map(() => 0));
  documents.forEach((document, i) => {
    totals[standardOf(pack, document)] += lengths[i];
  });
  const parts = Array.from({ length: count }, () => pack.standards.map((): Document[] => []));
  const partOf: number[] = [];
  documents.forEach((document, i) => {
    const standard = standardOf(pack, document);
    const run = Math.floor((RUNS_TO_A_PART * count * done[standard]) / (totals[standard] + 1));
    partOf[i] = originals[i] === i ? run % count : partOf[originals[i]];
    parts[partOf[i]][standard].push(document);
    done[standard] += lengths[i];
  });
  return parts;
}
