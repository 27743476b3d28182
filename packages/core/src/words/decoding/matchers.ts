import type { Fold } from '../../text/fold.js';
import type { Matcher } from '../../types/pack.js';
import type { Dictionary } from '../dictionary/dictionary.js';
import { childOf, entryOf } from '../dictionary/trie.js';
import { CELLS, FIRST, type Units } from '../units/scanner.js';
import { CUT, FREE, JOIN, tagFor } from '../units/tags.js';

/** Tags a window by dictionary matching alone, within what the rules have settled. */
export function createMatcher(
  matcher: Matcher,
  dictionary: Dictionary,
  units: Units,
  fold: Fold,
): (gaps: Uint8Array, tags: Uint8Array) => void {
  const { nodes, costs } = dictionary;
  const { types, affixes } = units;
  const idOfType = units.known.table((text) => dictionary.idOf(fold(text)));
  /** For a word that starts at each unit: where it ends, and what it (or the path from it) costs. */
  const wordEnds = new Int32Array(CELLS);
  const wordCosts = new Int32Array(CELLS);

  /** Offers each possible word from `first`, shortest first. The first is no more than the rules joined. */
  function forEachWord(gaps: Uint8Array, first: number, offer: (end: number, cost: number) => void): void {
    let least = first + 1;
    while (gaps[least] === JOIN) least++;
    offer(least, costs[0]);
    // With no word to say otherwise, what looks like an affix is part of its syllable.
    if (affixes[types[least]] && gaps[least] === FREE && gaps[least + 1] !== JOIN) offer(least + 1, costs[0]);
    for (let end = first + 1, node = idOfType[types[first]]; node !== 0; end++) {
      if (entryOf(nodes, node) && gaps[end] !== JOIN) offer(end, costs[entryOf(nodes, node)]);
      node = gaps[end] === CUT ? 0 : childOf(nodes, node, idOfType[types[end]]);
    }
  }

  /** Records, from right to left, the cheapest path from each unit or the longest word at it. */
  function choose(gaps: Uint8Array): void {
    let first = 0;
    const cheapest = (end: number, cost: number): void => {
      if (wordEnds[first] && cost + wordCosts[end] > wordCosts[first]) return;
      wordEnds[first] = end;
      wordCosts[first] = cost + wordCosts[end];
    };
    const longest = (end: number, cost: number): void => {
      if (end < wordEnds[first]) return;
      wordEnds[first] = end;
      wordCosts[first] = cost;
    };
    wordCosts[units.limit] = 0;
    for (first = units.limit - 1; first >= FIRST; first--) {
      wordEnds[first] = 0;
      if (gaps[first] !== JOIN) forEachWord(gaps, first, matcher === 'frequency' ? cheapest : longest);
    }
  }

  function costOf(gaps: Uint8Array, first: number, end: number): number {
    let found = Number.POSITIVE_INFINITY;
    forEachWord(gaps, first, (offered, cost) => {
      if (offered === end) found = cost;
    });
    return found;
  }

  /** Where both "ab c" and "a bc" are words, the more probable pair wins. */
  function settleOverlap(gaps: Uint8Array, first: number): number {
    const end = wordEnds[first];
    const shared = end - 1;
    if (shared === first || gaps[shared] === JOIN || wordEnds[shared] <= end) return end;
    const early = wordCosts[first] + costOf(gaps, end, wordEnds[shared]);
    return costOf(gaps, first, shared) + wordCosts[shared] < early && Number.isFinite(early) ? shared : end;
  }

  return (gaps, tags) => {
    choose(gaps);
    for (let first = FIRST; first < units.limit; ) {
      const end = matcher === 'overlap' ? settleOverlap(gaps, first) : wordEnds[first];
      for (let i = first; i < end; i++) tags[i] = tagFor(i === first, i === end - 1);
      first = end;
    }
  };
}
