import type { Pack } from '@tsheg/core';
import { AFFIX_SIGN, childOf, createFold, createSpeller, entryOf, wordIndexOf } from '@tsheg/core/internal';

/** Tells whether a word is in vocabulary: among `knownWords`, or else in the model's training corpora. */
export function createVocabularyTest(
  pack: Pack,
  knownWords: readonly string[] | undefined,
): ((word: string) => boolean) | undefined {
  if (knownWords) {
    const known = new Set(knownWords);
    return (word) => known.has(word);
  }
  if (pack.words?.model === undefined) return undefined;
  const { units, nodes, entries, totals } = wordIndexOf(pack, pack.words);
  // The corpora's lexicons follow the dictionaries'.
  const first = pack.words.dictionaries.length;
  const corpora = pack.standards.map((_, standard) => first + standard);
  if (corpora.every((lexicon) => totals[lexicon] === 0)) return undefined;
  const ids = new Map(units.map((unit, i) => [unit, i + 1]));
  const spell = createSpeller(pack.words.units, createFold(pack.folding));

  function has([head, ...rest]: string[]): boolean {
    const step = (node: number, unit: string): number => node && childOf(nodes, node, ids.get(unit) ?? 0);
    const row = (totals.length + 1) * entryOf(nodes, rest.reduce(step, ids.get(head) ?? 0));
    return corpora.some((lexicon) => entries[row + 1 + lexicon] > 0);
  }

  return (word) => {
    const spelling = spell(word);
    // Out of its syllable, an affix is spelt without its sign.
    return has(spelling) || has([AFFIX_SIGN + spelling[0], ...spelling.slice(1)]);
  };
}
