import type { WordKind } from '../types/results.js';

const EMOJI = /\p{Emoji_Presentation}|\p{Emoji}\ufe0f|\u20e3/u;

/** The kind of a word that no rule named one for, from its characters' Unicode categories. */
export function kindOf(word: string): WordKind {
  // A PDF often has a radical, which Unicode calls a symbol, in the place of the character that looks the same.
  if (/[\p{L}\p{Radical}]/u.test(word)) return 'word';
  if (EMOJI.test(word)) return 'emoji';
  if (/\p{N}/u.test(word)) return 'number';
  return /\p{P}/u.test(word) && !/\p{S}/u.test(word) ? 'punctuation' : 'symbol';
}
