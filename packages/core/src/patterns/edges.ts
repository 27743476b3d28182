// Which characters can stand at an edge of a pattern's match. Looking one up in a table is many times quicker
// than running the pattern, so it is done first. The answer errs only towards "it can".

import type { Pattern } from '../types/pack.js';
import { isSurrogate } from './surrogates.js';
import { tokensOf } from './syntax.js';

export type Side = 'first' | 'last';

const QUANTIFIER = /^[*+?{]/;
const OPTIONAL = /^(?:[*?]|\{0+[,}])/;
const ASSERTION = /^(?:[$^]|\\[bB]|\(\?<?[=!])$/;
const BACK_REFERENCE = /^\\(?:k<|[1-9])/;

/** What a piece of a pattern can have at the edge, and whether it can match no text, leaving that to its neighbour. */
interface Edge {
  readonly characters: readonly Pattern[];
  readonly mayBeEmpty: boolean;
}

const EMPTY: Edge = { characters: [], mayBeEmpty: true };

function edgeOf(pattern: Pattern, side: Side): Edge {
  const tokens = tokensOf(pattern);
  let at = 0;

  function term(): Edge {
    const token = tokens[at++];
    let edge: Edge = { characters: [token], mayBeEmpty: false };
    if (token.startsWith('(')) {
      edge = alternatives();
      at++;
    }
    if (ASSERTION.test(token)) edge = EMPTY;
    if (BACK_REFERENCE.test(token)) edge = { characters: ['[^]'], mayBeEmpty: true };
    return QUANTIFIER.test(tokens[at] ?? '') && OPTIONAL.test(tokens[at++])
      ? { ...edge, mayBeEmpty: true }
      : edge;
  }

  function sequence(): Edge {
    const terms: Edge[] = [];
    while (at < tokens.length && tokens[at] !== '|' && tokens[at] !== ')') terms.push(term());
    if (side === 'last') terms.reverse();
    const solid = terms.findIndex(({ mayBeEmpty }) => !mayBeEmpty);
    const reached = solid < 0 ? terms : terms.slice(0, solid + 1);
    return { characters: reached.flatMap(({ characters }) => characters), mayBeEmpty: solid < 0 };
  }

  function alternatives(): Edge {
    const choices = [sequence()];
    while (tokens[at] === '|') {
      at++;
      choices.push(sequence());
    }
    return {
      characters: choices.flatMap(({ characters }) => characters),
      mayBeEmpty: choices.some(({ mayBeEmpty }) => mayBeEmpty),
    };
  }

  return alternatives();
}

/** The code units that can be first, or last, in a match. */
export class Edges {
  /** The pattern can match no text, and so anywhere. */
  readonly mayBeEmpty: boolean;
  private readonly characters: RegExp;
  /** By code unit: 1 if it can, 2 if not, 0 if not met yet. */
  private readonly known = new Uint8Array(0x10000);

  constructor(pattern: Pattern, side: Side) {
    const { characters, mayBeEmpty } = edgeOf(pattern, side);
    this.mayBeEmpty = mayBeEmpty;
    this.characters = new RegExp([...new Set(characters)].join('|') || '[]', 'u');
  }

  has(code: number): boolean {
    return (this.known[code] || this.learn(code)) === 1;
  }

  private learn(code: number): number {
    this.known[code] = isSurrogate(code) || this.characters.test(String.fromCharCode(code)) ? 1 : 2;
    return this.known[code];
  }
}
