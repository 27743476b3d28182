import { escapePattern } from '../text/patterns.js';
import { isSpace } from '../text/space.js';

/** A bracket that closes further away than this is taken for one that was never closed. */
const LONGEST_PAIR = 1000;
const DEEPEST = 32;

interface Pair {
  readonly opener: string;
  readonly open: number;
  /** -1 if the bracket is not closed. */
  close: number;
  /** The pair that was innermost when this one opened. */
  readonly outer: Pair | undefined;
}

/** Pairs a block's brackets and quotes, reading only as far as it is asked to and forgetting what lies behind. */
export class Brackets {
  private readonly closerOf: Map<string, string>;
  private readonly any: RegExp;
  private text = '';
  /** Where the next unread bracket is; -1 before the first search. */
  private unread = -1;
  /** In the order in which they open. */
  private pairs: Pair[] = [];
  private stack: Pair[] = [];

  constructor(brackets: readonly [string, string][]) {
    this.closerOf = new Map(brackets);
    this.any = new RegExp(`[${escapePattern(brackets.flat().join('')).replaceAll('-', '\\-')}]`, 'g');
  }

  open(text: string): void {
    this.text = text;
    this.unread = -1;
    if (this.pairs.length + this.stack.length > 0) [this.pairs, this.stack] = [[], []];
  }

  /** The innermost opener, among `openers` if given, whose pair encloses `position`. Positions must not go back. */
  around(position: number, openers?: readonly string[]): string | undefined {
    this.readPast(position, position);
    for (
      let pair = this.lastOpened(position);
      pair && position - pair.open <= LONGEST_PAIR;
      pair = pair.outer
    ) {
      if (pair.close >= position && (openers?.includes(pair.opener) ?? true)) return pair.opener;
    }
    return undefined;
  }

  /** Whether a straight quote at `index` opens a pair. Nothing before `earliest` will be asked about again. */
  isOpeningQuote(index: number, earliest: number): boolean {
    if (this.closerOf.get(this.text[index]) !== this.text[index]) return false;
    this.readPast(index, earliest);
    const pair = this.lastOpened(index + 1);
    return pair?.open === index && pair.close >= 0;
  }

  private lastOpened(position: number): Pair | undefined {
    const { pairs } = this;
    let low = 0;
    for (let high = pairs.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (pairs[middle].open < position) low = middle + 1;
      else high = middle;
    }
    return low > 0 ? pairs[low - 1] : undefined;
  }

  private readPast(position: number, earliest: number): void {
    const { any, text } = this;
    while (this.unread <= position + LONGEST_PAIR && this.unread < text.length) {
      if (this.unread >= 0) this.read(this.unread);
      any.lastIndex = this.unread + 1;
      this.unread = any.test(text) ? any.lastIndex - 1 : text.length;
      if (this.pairs.length < 8 * LONGEST_PAIR) continue;
      const matters = ({ open }: Pair, at: number): boolean => Math.abs(open - at) <= LONGEST_PAIR + 1;
      this.pairs = this.pairs.filter((pair) => matters(pair, earliest) || matters(pair, position));
    }
  }

  private read(index: number): void {
    const { text, stack, closerOf } = this;
    const bracket = text[index];
    const isStraight = closerOf.get(bracket) === bracket;
    const spaceBefore = index === 0 || isSpace(text.charCodeAt(index - 1));
    const spaceAfter = index + 1 === text.length || isSpace(text.charCodeAt(index + 1));
    // The spacing of a straight quote says which way it faces, when the two sides differ.
    const mayClose = !isStraight || !spaceBefore || spaceAfter;
    const mayOpen = !isStraight || spaceBefore || !spaceAfter;
    let depth = mayClose ? stack.length - 1 : -1;
    while (depth >= 0 && closerOf.get(stack[depth].opener) !== bracket) depth--;
    if (depth >= 0) {
      if (index - stack[depth].open <= LONGEST_PAIR) stack[depth].close = index;
      while (stack.length > depth) stack.pop();
    } else if (mayOpen && closerOf.has(bracket)) {
      // Text nested this deep is not prose, and starting afresh bounds the chain of outer pairs.
      if (stack.length === DEEPEST) stack.length = 0;
      const pair = { opener: bracket, open: index, close: -1, outer: stack.at(-1) };
      this.pairs.push(pair);
      stack.push(pair);
    }
  }
}
