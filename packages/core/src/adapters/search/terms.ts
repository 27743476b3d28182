import { createFold } from '../../text/fold.js';
import { toPlain } from '../../text/plain.js';
import { levelOf } from '../../types/options.js';
import type { Pack } from '../../types/pack.js';

const SPACES = /\s+/g;

/** Maps a word, in plain text, to its term: folded, evenly spaced, and with no mark at either end. */
export function createTermOf(pack: Pack): (word: string) => string {
  const fold = createFold(pack.folding);
  const trailing = `(?:${levelOf(pack, 'words').units.trailing ?? '[]'})`;
  const repeated = new RegExp(`(${trailing})${trailing}+`, 'gu');
  const inner = `(?!${trailing})[^\\p{P}\\s]`;
  // From the first character that is no mark to the last.
  const body = new RegExp(`${inner}(?:[^]*${inner})?`, 'u');
  return (word) =>
    fold(body.exec(word)?.[0] ?? '')
      .replace(SPACES, ' ')
      .replace(repeated, '$1');
}

/** The terms of listed words, which may be typed in any way that a text may. */
export function termsOfList(pack: Pack, words: readonly string[]): Set<string> {
  const termOf = createTermOf(pack);
  return new Set(words.map((word) => termOf(toPlain(word, 0).plain)));
}
