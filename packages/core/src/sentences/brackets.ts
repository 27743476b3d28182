import { escapePattern } from '../text/patterns.js';
import { isSpace } from '../text/space.js';

/** A bracket that closes further away than this is taken for one that was never closed. */
const LONGEST_PAIR = 1000;
const DEEPEST = 32;

export interface Pair {
  readonly opener: string;
  readonly open: number;
  /** -1 if the bracket is never closed. */
  close: number;
}

/** Pairs the brackets and quotes of a block, in the order in which they open. */
export function createPairing(brackets: readonly [string, string][]): (text: string) => Pair[] {
  const closerOf = new Map(brackets);
  const any = new RegExp(`[${escapePattern(brackets.flat().join(''))}]`, 'g');

  return (text) => {
    const pairs: Pair[] = [];
    const stack: Pair[] = [];
    any.lastIndex = 0;
    while (any.test(text)) {
      const index = any.lastIndex - 1;
      const bracket = text[index];
      const isStraight = closerOf.get(bracket) === bracket;
      const spaceBefore = index === 0 || isSpace(text.charCodeAt(index - 1));
      const spaceAfter = index + 1 === text.length || isSpace(text.charCodeAt(index + 1));
      // The spacing of a straight quote says which way it faces, when the two sides differ.
      const mayClose = !isStraight || !spaceBefore || spaceAfter;
      const mayOpen = !isStraight || spaceBefore || !spaceAfter;
      const depth = mayClose ? stack.findLastIndex(({ opener }) => closerOf.get(opener) === bracket) : -1;
      if (depth >= 0) {
        if (index - stack[depth].open <= LONGEST_PAIR) stack[depth].close = index;
        stack.length = depth;
      } else if (mayOpen && closerOf.has(bracket)) {
        const pair = { opener: bracket, open: index, close: -1 };
        pairs.push(pair);
        if (stack.push(pair) > DEEPEST) stack.shift();
      }
    }
    return pairs;
  };
}

/** The index of the last pair that opens before `position`, or -1. */
export function lastOpened(pairs: readonly Pair[], position: number): number {
  let low = 0;
  for (let high = pairs.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (pairs[middle].open < position) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The innermost closed pair around `position` whose opener is among `openers`, or is any if they are absent. */
export function enclosing(
  pairs: readonly Pair[],
  position: number,
  openers?: readonly string[],
): Pair | undefined {
  for (let i = lastOpened(pairs, position); i >= 0 && position - pairs[i].open <= LONGEST_PAIR; i--) {
    if (pairs[i].close >= position && (!openers || openers.includes(pairs[i].opener))) return pairs[i];
  }
  return undefined;
}
