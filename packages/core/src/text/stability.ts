import { isLineBreak } from './space.js';

// How a code unit bears on making text plain.
export const STABLE = 1;
export const BREAK = 2;
/** Plain or not, depending on its neighbours: a combining mark, a Hangul vowel or final, or half of a surrogate pair. */
export const DEPENDS = 3;
/** Normalisation replaces it. */
export const REPLACED = 4;
export const INVISIBLE = 5;

/** Normalising a run of marks takes quadratic time, so longer runs are done in pieces. */
export const LONGEST_MARK_RUN = 32;

/** Controls, the soft hyphen, the zero-width space, direction marks and the word joiner. */
const INVISIBLES = /(?!\s)[\p{Cc}\xad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2064\u2066-\u2069]/u;
const DEPENDENTS = /[\p{M}\p{Cs}\u1160-\u11ff]/u;

/** Filled in as code units are met; 0 is "not met yet". */
const stabilities = new Uint8Array(0x10000);

function learn(code: number): number {
  const character = String.fromCharCode(code);
  if (isLineBreak(code)) stabilities[code] = BREAK;
  else if (INVISIBLES.test(character)) stabilities[code] = INVISIBLE;
  else if (DEPENDENTS.test(character)) stabilities[code] = DEPENDS;
  else stabilities[code] = character.normalize() === character ? STABLE : REPLACED;
  return stabilities[code];
}

export const stabilityOf = (code: number): number => stabilities[code] || learn(code);
