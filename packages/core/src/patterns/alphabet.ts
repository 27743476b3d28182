import type { Pattern } from '../types/pack.js';
import { isSurrogate } from './surrogates.js';
import type { Term } from './syntax.js';

// The letters that stand for no class of characters.
export const NOT_MET = 0;
/** Half of a surrogate pair, or a character that came when no letter was left. */
export const FOREIGN = 1;
/** What lies beyond the text. */
export const EDGE = 2;

const MOST_LETTERS = 256;

function setsOf(term: Term): Pattern[] {
  if (term.kind === 'character') return [term.set];
  return 'terms' in term ? term.terms.flatMap(setsOf) : 'term' in term ? setsOf(term.term) : [];
}

function testOf(set: Pattern): (character: string) => boolean {
  if (set.length === 1 && set !== '.') return (character) => character === set;
  const regexp = new RegExp(set, 'u');
  return (character) => regexp.test(character);
}

/** The characters that a pattern cannot tell apart are one *letter* to it. They are numbered as they are met. */
export class Alphabet {
  /** By code unit. */
  readonly letters = new Uint8Array(0x10000);
  /** How many letters there is room for. It is even. */
  readonly size: number;
  private readonly sets: Pattern[];
  private readonly tests: ((character: string) => boolean)[];
  /** By letter: a 1 for each set that holds it, else a 0. */
  private readonly memberships = ['', '', ''];

  constructor(term: Term) {
    this.sets = [...new Set(setsOf(term))];
    this.tests = this.sets.map(testOf);
    this.size = Math.min(MOST_LETTERS, 2 * this.sets.length + 8);
  }

  learn(code: number): void {
    this.letters[code] = isSurrogate(code) ? FOREIGN : this.letterFor(String.fromCharCode(code));
  }

  isIn(letter: number, set: Pattern): boolean {
    return this.memberships[letter][this.sets.indexOf(set)] === '1';
  }

  private letterFor(character: string): number {
    const { memberships } = this;
    const membership = this.tests.map((test) => Number(test(character))).join('');
    const known = memberships.indexOf(membership, EDGE + 1);
    return known >= 0 ? known : memberships.length < this.size ? memberships.push(membership) - 1 : FOREIGN;
  }
}
