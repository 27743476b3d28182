// Rules and models read *plain* text: NFC, without invisible characters. So NFC and NFD cut alike, and no
// pattern needs to allow for a soft hyphen. Most text is plain already and is never copied.

import { testAt } from '../patterns/regexps.js';
import { BREAK, INVISIBLE, isMark, LONGEST_MARK_RUN, STABLE, stabilityOf } from './stability.js';

/** A line or paragraph. */
export interface Block {
  readonly start: number;
  readonly end: number;
  readonly plain: string;
  /** Where each index of `plain`, and its end, lies in the whole text. Absent if they are the same. */
  readonly offsets: Int32Array | undefined;
}

/** Pieces are joined this often, so that a long line never holds millions of small strings. */
const MOST_PARTS = 4096;

/** Text that ends in half a flag. */
const FLAG_HALF = /(?<=\p{RI})/uy;

/** The end of what normalisation treats as one: a character and the marks on it. */
function pieceEnd(typed: string, start: number): number {
  let end = start + ((typed.codePointAt(start) as number) > 0xffff ? 2 : 1);
  while (
    end < typed.length &&
    end - start <= LONGEST_MARK_RUN &&
    isMark(stabilityOf(typed.charCodeAt(end)))
  ) {
    const point = typed.codePointAt(end) as number;
    if (point >= 0xd800 && !/\p{M}/u.test(String.fromCodePoint(point))) break;
    end += point > 0xffff ? 2 : 1;
  }
  return end;
}

export function toPlain(typed: string, start: number): Block {
  let plain = '';
  const parts: string[] = [];
  let offsets = new Int32Array(typed.length + 1);
  let length = 0;
  let copied = 0;
  for (let at = 0, end = 0; at < typed.length; at = end) {
    // The quick way: a stable character before another is a piece alone.
    const most = Math.min(typed.length - 1, at + offsets.length - 1 - length);
    for (let here = stabilityOf(typed.charCodeAt(at)); at < most && here === STABLE; at++) {
      here = stabilityOf(typed.charCodeAt(at + 1));
      if (here !== STABLE) break;
      offsets[length++] = start + at;
    }
    const stability = stabilityOf(typed.charCodeAt(at));
    // An invisible character after half a flag stays: without it the flags that follow would pair up wrongly.
    const vanishes = stability === INVISIBLE && !testAt(FLAG_HALF, typed, at);
    end = vanishes ? at + 1 : pieceEnd(typed, at);
    let size = 1;
    if (stability > BREAK || end > at + 1) {
      const piece = vanishes ? '' : typed.slice(at, end).normalize();
      parts.push(typed.slice(copied, at), piece);
      if (parts.length > MOST_PARTS) plain += parts.splice(0).join('');
      copied = end;
      size = piece.length;
    }
    if (length + size >= offsets.length) {
      const larger = new Int32Array(2 * (length + size));
      larger.set(offsets);
      offsets = larger;
    }
    // A cut can fall inside a piece only after white space that carries a mark.
    for (let i = 0; i < size; i++) offsets[length++] = start + at + Math.min(i, 1);
  }
  offsets[length] = start + typed.length;
  return { start, end: start + typed.length, plain: plain + parts.join('') + typed.slice(copied), offsets };
}
