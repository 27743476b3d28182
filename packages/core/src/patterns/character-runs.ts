// Most patterns for a token are a choice of characters or runs of them, such as `\p{L}+|\d+|\S`. A table matches
// those many times quicker than a call to a regular expression does.

import type { Pattern } from '../types/pack.js';
import { whole } from './regexps.js';
import { isSurrogate } from './surrogates.js';
import { parsePattern, type Term } from './syntax.js';

const MOST_CHOICES = 14;
const CHOICES = (1 << MOST_CHOICES) - 1;
/** In a mask: half of a surrogate pair, which the table cannot speak for. */
export const UNSURE = 1 << 14;
const KNOWN = 1 << 15;

/** The set of a term that is one character, or a run of them. */
function setOf(term: Term): Pattern | undefined {
  const isRun = term.kind === 'repeat' && term.least === 1 && !Number.isFinite(term.most) && !term.isLazy;
  const character = isRun ? term.term : term;
  return character.kind === 'character' ? character.set : undefined;
}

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
    const term = parsePattern(pattern);
    const choices = term.kind === 'choice' ? term.terms : [term];
    const sets = choices.map(setOf).filter((set) => set !== undefined);
    if (choices.length > MOST_CHOICES || sets.length < choices.length) return undefined;
    const repeating = choices.reduce((bits, { kind }, i) => bits | (Number(kind === 'repeat') << i), 0);
    return new CharacterRuns(sets.map(whole), repeating);
  }

  /** The choices that match a code unit, or `UNSURE`. The lowest bit is the one that wins. */
  maskOf(code: number): number {
    return (this.masks[code] || this.learn(code)) & ~KNOWN;
  }

  /** How many matches a text has, or -1 if the table cannot tell. */
  count(text: string): number {
    const { masks, repeating } = this;
    const length = text.length;
    let found = 0;
    let any = 0;
    let all = KNOWN;
    // Where a run ends is too random to branch on.
    for (let i = 0, open = 0; i < length; i++) {
      const mask = masks[text.charCodeAt(i)];
      const isFresh = ((mask & open) - 1) >> 31;
      open ^= (open ^ (mask & -mask & repeating)) & isFresh;
      found += (((mask & CHOICES) + CHOICES) >> MOST_CHOICES) & isFresh;
      any |= mask;
      all &= mask;
    }
    if (all !== 0) return any & UNSURE ? -1 : found;
    for (let i = 0; i < length; i++) this.maskOf(text.charCodeAt(i));
    return this.count(text);
  }

  private learn(code: number): number {
    const character = String.fromCharCode(code);
    const mask = this.choices.reduce((bits, choice, i) => bits | (Number(choice.test(character)) << i), 0);
    this.masks[code] = KNOWN | (isSurrogate(code) ? UNSURE : mask);
    return this.masks[code];
  }
}
