// What goes into an index and what a query asks of it, for any engine.

import type { SegmenterOptions } from '../../types/options.js';
import type { Pack } from '../../types/pack.js';
import { createFormsOf, HINT } from './forms.js';
import { createReader, type Term } from './reader.js';
import { termsOfList } from './terms.js';

export interface QueryTerm extends Term {
  /** 1 for a word as it was typed, and less for what only hints at it. */
  readonly weight: number;
  /** The query ends in it, so it may be only the start of what the user means. */
  readonly isOpen: boolean;
}

export interface Analyser {
  /** Every form of every word and part. Stop words too, or a query of nothing else would find nothing. */
  document(text: string): Term[];
  /** By word: the forms of the word, closest first, and then those of its parts. */
  query(text: string): QueryTerm[][];
}

const ENDS_IN_WORD = /[\p{L}\p{M}\p{N}]$/u;

/** A part can share a form with its word, and one place must not count twice. */
function distinct<T extends Term>(terms: T[]): T[] {
  if (terms.length === 1) return terms;
  const found = new Map<string, T>();
  for (const term of terms) {
    const key = `${term.start} ${term.term}`;
    if (!found.has(key)) found.set(key, term);
  }
  return [...found.values()];
}

export function createAnalyser(
  pack: Pack,
  options: SegmenterOptions,
  stopWords: readonly string[],
): Analyser {
  // A pack's stems do not depend on where the model cuts an affix off, which it does in one sentence and
  // not in the next.
  const hasStems = Boolean(pack.search?.stems.length);
  const read = createReader(pack, hasStems ? { ...options, splitAffixes: false } : options, true);
  const formsOf = createFormsOf(pack);
  const stopped = termsOfList(pack, stopWords);
  const isStopWord = ({ term }: Term): boolean => stopped.has(term);
  // Without its diacritics a stop word may be another word, so it is asked for, but lightly.
  const doubtful = new Set([...stopped].flatMap((word) => formsOf(word).map(({ term }) => term)));

  const ask = (word: readonly Term[], openEnd: number): QueryTerm[] =>
    word.flatMap((part, i) => {
      const isOpen = part.end === openEnd;
      // A loose form of a part is too far from the word to tell anything, unless the part is half typed.
      const forms = formsOf(part.term).slice(0, i === 0 || isOpen ? undefined : 1);
      const share = i > 0 || doubtful.has(part.term) ? HINT : 1;
      return forms.map(({ term, weight }) => ({ ...part, term, isOpen, weight: share * weight }));
    });

  return {
    document: (text) =>
      read(text).flatMap((word) =>
        distinct(word.flatMap((part) => formsOf(part.term).map(({ term }) => ({ ...part, term })))),
      ),
    query(text) {
      const words = read(text);
      const telling = words
        .filter(([whole]) => !isStopWord(whole))
        .map((word) => word.filter((part) => !isStopWord(part)));
      const openEnd = ENDS_IN_WORD.test(text) ? text.length : -1;
      return (telling.length > 0 ? telling : words).map((word) => distinct(ask(word, openEnd)));
    },
  };
}

/** A term that a query has in several places is asked for once: open if any is, at the greatest weight. */
export function mergeTerms(query: readonly QueryTerm[][]): Map<string, QueryTerm> {
  const merged = new Map<string, QueryTerm>();
  for (const asked of query.flat()) {
    const { weight, isOpen } = merged.get(asked.term) ?? asked;
    merged.set(asked.term, {
      ...asked,
      weight: Math.max(weight, asked.weight),
      isOpen: isOpen || asked.isOpen,
    });
  }
  return merged;
}
