// Rules and models read *plain* text: NFC, without invisible characters. So NFC and NFD cut alike, and no
// pattern needs to allow for a soft hyphen. Most text is plain already and is never copied.
import type { Level } from '../pack.js';
import type { Emit, Engine } from '../results.js';
import { isSpace, skipSpace, trimEnd } from './space.js';

/** A line or paragraph. */
export interface Block {
  readonly start: number;
  readonly end: number;
  readonly plain: string;
  /** Where each index of `plain`, and its end, lies in the whole text. Absent if they are the same. */
  readonly offsets: Int32Array | undefined;
}

/** Controls, the soft hyphen, the zero-width space, direction marks and the word joiner. */
const INVISIBLES = String.raw`\0-\x08\x0e-\x1f\x7f-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2064\u2066-\u2069`;
/** What normalisation can merge into the character before it: marks, and Hangul vowels and finals. */
const JOINERS = String.raw`\p{M}\u1160-\u11ff`;

export const INVISIBLE = new RegExp(`[${INVISIBLES}]`, 'u');
export const JOINS_PREVIOUS = new RegExp(`[${JOINERS}]`, 'u');

/** Normalising a run of marks takes quadratic time, so longer runs are done in pieces. */
export const LONGEST_MARK_RUN = 32;

// An invisible character after half a flag stays: without it the flags that follow would pair up wrongly.
const PIECE = new RegExp(`(?<!\\p{RI})([${INVISIBLES}])|[^][${JOINERS}]{0,${LONGEST_MARK_RUN}}`, 'uy');

export function toPlain(typed: string, start: number): Block {
  const pieces: string[] = [];
  let offsets = new Int32Array(typed.length + 1);
  let length = 0;
  PIECE.lastIndex = 0;
  for (let match = PIECE.exec(typed); match; match = PIECE.exec(typed)) {
    if (match[1]) continue;
    const piece = match[0].charCodeAt(0) < 0x300 && match[0].length === 1 ? match[0] : match[0].normalize();
    if (length + piece.length >= offsets.length) {
      const larger = new Int32Array(2 * (length + piece.length));
      larger.set(offsets);
      offsets = larger;
    }
    // A cut can fall inside a piece only after white space that carries a mark.
    offsets[length] = start + match.index;
    offsets.fill(start + match.index + 1, length + 1, length + piece.length);
    length += piece.length;
    pieces.push(piece);
  }
  offsets[length] = start + typed.length;
  return { start, end: start + typed.length, plain: pieces.join(''), offsets };
}

/**
 * Segments a block that had to be made plain, and gives every invisible character a segment. One that
 * touches a segment joins it. One that stands apart joins a neighbouring sentence, or is a word alone.
 */
export function restoreSegments(text: string, block: Block, level: Level, engine: Engine, emit: Emit): void {
  const offsets = block.offsets as Int32Array;
  const typed = text.slice(0, block.end);
  const lastVisible = trimEnd(block.plain, 0, block.plain.length);
  let done = block.start;

  /** Emits the runs that stand apart before `limit`, and returns where the next segment starts. */
  function passStrays(limit: number): number {
    for (let start = skipSpace(typed, done); ; start = skipSpace(typed, done)) {
      if (level === 'sentences' || start >= limit) return start;
      done = start;
      while (done < limit && !isSpace(typed.charCodeAt(done))) done++;
      if (done === limit) return start;
      emit(start, done);
    }
  }

  engine.segment(block.plain, (start, end, kind) => {
    const first = passStrays(offsets[start]);
    done = trimEnd(typed, first, level === 'sentences' && end === lastVisible ? block.end : offsets[end]);
    emit(first, done, kind);
  });
  const rest = passStrays(block.end);
  if (rest < block.end) emit(rest, trimEnd(typed, rest, block.end));
}
