// Most patterns for a token are a choice of characters or runs of them, such as `\p{L}+|\d+|\S`. A table matches
// those many times quicker than a call to a regular expression does.

import type { Pattern } from '../types/pack.js';
import { whole } from './regexps.js';
import { isSurrogate } from './surrogates.js';
import { choicesOf, isOneCharacter, tokensOf } from './syntax.js';

const MOST_CHOICES = 14;
/** In a mask: half of a surrogate pair, which the table cannot speak for. */
export const UNSURE = 1 << 14;
const KNOWN = 1 << 15;

export class CharacterRuns {
  /** By code unit: a bit for each choice that matches it. */
  private readonly masks = new Uint16Array(0x10000);

  private constructor(
    private readonly choices: readonly RegExp[],
    /** The bits of the choices that end in `+`. */
    readonly repeating: number,
  ) {}

  /** Gives undefined for a pattern of any other form. */
  static of(pattern: Pattern): CharacterRuns | undefined {
    const choices = choicesOf(tokensOf(pattern));
    const characters = choices.map((tokens) => (tokens.at(-1) === '+' ? tokens.slice(0, -1) : tokens));
    if (choices.length > MOST_CHOICES || !characters.every(isOneCharacter)) return undefined;
    const repeating = choices.reduce((bits, tokens, i) => bits | (Number(tokens.at(-1) === '+') << i), 0);
    return new CharacterRuns(
      characters.map((tokens) => whole(tokens.join(''))),
      repeating,
    );
  }

  /** The choices that match a code unit, or `UNSURE`. The lowest bit is the one that wins. */
  maskOf(code: number): number {
    return (this.masks[code] || this.learn(code)) & ~KNOWN;
  }

  /** How many matches a text has, or -1 if the table cannot tell. */
  count(text: string): number {
    let found = 0;
    let seen = 0;
    for (let i = 0, open = 0; i < text.length; i++) {
      const mask = this.maskOf(text.charCodeAt(i));
      seen |= mask;
      if (mask & open) continue;
      open = mask & -mask & this.repeating;
      if (mask) found++;
    }
    return seen & UNSURE ? -1 : found;
  }

  private learn(code: number): number {
    const character = String.fromCharCode(code);
    const mask = this.choices.reduce((bits, choice, i) => bits | (Number(choice.test(character)) << i), 0);
    this.masks[code] = KNOWN | (isSurrogate(code) ? UNSURE : mask);
    return this.masks[code];
  }
}
