import { isLineBreak } from './space.js';

// How a code unit bears on making text plain, from least to most.
export const STABLE = 1;
export const BREAK = 2;
/** A mark that composes with nothing, and so is plain unless it must change places with a mark beside it. */
export const ORDERED = 3;
/** Plain or not, depending on its neighbours: another mark, a Hangul vowel or final, or half of a surrogate pair. */
export const DEPENDS = 4;
/** Normalisation replaces it. */
export const REPLACED = 5;
export const INVISIBLE = 6;

/** Normalising a run of marks takes quadratic time, so longer runs are done in pieces. */
export const LONGEST_MARK_RUN = 32;

/** Controls, the soft hyphen, the zero-width space, direction marks and the word joiner. */
const INVISIBLES = /(?!\s)[\p{Cc}\xad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2064\u2066-\u2069]/u;
/** All that can compose with the character before it, and more. A test holds this to the platform's tables. */
const MAY_COMPOSE = /[\p{Cs}\u1160-\u11ff]|(?=\p{M})[\u0300-\u0dff\u1000-\u1bff\u3000-\u30ff]/u;

/** U+0345 has the highest combining class, so any other mark that has one moves before it. */
const hasCombiningClass = (mark: string): boolean => !`\u0345${mark}`.normalize('NFD').startsWith('\u0345');

/** Filled in as code units are met; 0 is "not met yet". */
const stabilities = new Uint8Array(0x10000);

function classify(code: number): number {
  const character = String.fromCharCode(code);
  if (isLineBreak(code)) return BREAK;
  if (INVISIBLES.test(character)) return INVISIBLE;
  const isKept = character.normalize() === character;
  if (MAY_COMPOSE.test(character)) return DEPENDS;
  if (!/\p{M}/u.test(character)) return isKept ? STABLE : REPLACED;
  return !isKept ? DEPENDS : hasCombiningClass(character) ? ORDERED : STABLE;
}

export function stabilityOf(code: number): number {
  stabilities[code] ||= classify(code);
  return stabilities[code];
}

export const isMark = (stability: number): boolean => stability === ORDERED || stability === DEPENDS;
