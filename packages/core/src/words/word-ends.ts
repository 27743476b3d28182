import { FIRST, type Units } from './units/scanner.js';
import { NOTHING } from './units/unit-types.js';

/** Lists the unit after each word, and returns how many there are. Where words end is too random to branch on. */
export function listWordEnds(tags: Uint8Array, limit: number, wordEnds: Int32Array): number {
  let count = 0;
  for (let i = FIRST; i < limit; i++) {
    wordEnds[count] = i + 1;
    // 1 for E and S.
    count += tags[i] >> 1;
  }
  return count;
}

/** The text of `count` listed words, less the white space among them. */
export function sliceWords(text: string, units: Units, wordEnds: Int32Array, count: number): string[] {
  const { starts, ends, types } = units;
  const words = new Array<string>(count);
  let found = 0;
  for (let first = FIRST, word = 0; word < count; first = wordEnds[word++]) {
    if (types[first] !== NOTHING) words[found++] = text.slice(starts[first], ends[wordEnds[word] - 1]);
  }
  if (found < count) words.length = found;
  return words;
}
