import { forEachBlock } from '../../text/blocks.js';
import { skipSpace, trimEnd } from '../../text/space.js';

export interface Unwrapped {
  readonly plain: string;
  /** Where each index of `plain`, and its end, lies in the word as typed. */
  readonly offsets: readonly number[];
}

/**
 * A word as plain text on one line. A line break inside it, with the white space around the break, becomes one
 * space where words hold spaces, and elsewhere vanishes.
 */
export function unwrap(typed: string, spacesInWords: boolean): Unwrapped {
  let word = '';
  const offsets = [0];
  forEachBlock(typed, 'line', ({ plain, start, offsets: moved }) => {
    const from = skipSpace(plain, 0);
    const to = trimEnd(plain, from, plain.length);
    if (from === to) return;
    if (word && spacesInWords) word += ' ';
    else offsets.pop();
    word += plain.slice(from, to);
    for (let i = from; i <= to; i++) offsets.push(moved ? moved[i] : start + i);
  });
  return { plain: word, offsets };
}
