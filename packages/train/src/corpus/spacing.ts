// How a language spaces its words, and what that tells about a file.
import type { Pack } from '@tsheg/core';
import { createSpeller } from '@tsheg/core/internal';

/** Whether a space alone cannot end a word, so that running text has one between all words. */
export const isSpaced = (pack: Pack): boolean => pack.words?.units.spacesInWords ?? true;

/** Where words are not spaced, a space is still needed between two ASCII words. */
export function joinParts(parts: readonly string[], spaced: boolean): string {
  const needsSpace = (i: number): boolean =>
    i > 0 && (spaced || /^[\w.,;:?!]\w$/.test(parts[i - 1].slice(-1) + parts[i][0]));
  return parts.map((part, i) => (needsSpace(i) ? ` ${part}` : part)).join('');
}

const JOINER = /(?<=[\p{L}\p{M}\p{N}.])_(?=[\p{L}\p{N}])/gu;

/** `_` between two letters or digits is a space inside a word, as `tsheg words` writes it. */
export const withSpaces = (word: string, pack: Pack): string =>
  isSpaced(pack) ? word.replace(JOINER, ' ') : word;

export const shareOf = <T>(items: readonly T[], test: (item: T) => boolean): number =>
  items.filter(test).length / (items.length || 1);

/** The units of each word. Where the pack has no word level, a word is one unit. */
export function unitsOf(words: readonly string[], pack: Pack): string[][] {
  const spell = pack.words && createSpeller(pack.words.units, String);
  return words.map((word) => spell?.(word) ?? [word]);
}

/** Words longer than this many units, on average, are clauses. */
const LONGEST_MEAN = 3.5;

/** Whether these are single words of a script that is written without spaces. */
export function areUnspacedWords(tokens: readonly string[], pack: Pack): boolean {
  if (isSpaced(pack)) return false;
  const lengths = unitsOf(tokens, pack)
    .map((units) => units.filter((unit) => /\p{Lo}/u.test(unit)).length)
    .filter(Boolean);
  const mean = lengths.reduce((sum, length) => sum + length, 0) / lengths.length;
  return mean <= LONGEST_MEAN && shareOf(lengths, (length) => length > 1) >= 0.15;
}
