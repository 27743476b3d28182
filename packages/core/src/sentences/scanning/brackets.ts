import { BRACKET, type CharacterFinder } from '../../text/character-finder.js';
import { isSpace } from '../../text/space.js';

/** A bracket that closes further away than this is taken for one that was never closed. */
const LONGEST_PAIR = 1000;
const DEEPEST = 32;
const CLOSER = 0xffff;

interface Pair {
  readonly opener: string;
  readonly closer: number;
  readonly open: number;
  /** -1 if the bracket is not closed. */
  close: number;
  /** The pair that was innermost when this one opened. */
  readonly outer: Pair | undefined;
}

/** Pairs a block's brackets and quotes, reading only as far as it is asked to and forgetting what lies behind. */
export class Brackets {
  /** By code unit: the closer of an opener, `CLOSER` for any other bracket, and 0 for the rest. */
  private readonly closerOf = new Uint16Array(0x10000);
  private text = '';
  /** The next of the found characters to read. */
  private unread = 0;
  /** The last bracket that was read. */
  private latest = -1;
  /** In the order in which they open. */
  private pairs: Pair[] = [];
  private stack: Pair[] = [];

  constructor(
    brackets: readonly [string, string][],
    private readonly finder: CharacterFinder,
  ) {
    for (const [, closer] of brackets) this.closerOf[closer.charCodeAt(0)] = CLOSER;
    for (const [opener, closer] of brackets) this.closerOf[opener.charCodeAt(0)] = closer.charCodeAt(0);
  }

  has(code: number): boolean {
    return this.closerOf[code] !== 0;
  }

  open(text: string): void {
    this.text = text;
    this.unread = this.finder.seen & BRACKET ? 0 : this.finder.count;
    this.latest = -1;
    if (this.pairs.length > 0) this.pairs = [];
    if (this.stack.length > 0) this.stack = [];
  }

  /** The innermost opener, among `openers` if given, whose pair encloses `position`. Positions must not go back. */
  around(position: number, openers?: readonly string[]): string | undefined {
    return this.isClearAt(position) ? undefined : this.findAround(position, openers);
  }

  /** Whether a straight quote at `index` opens a pair. Nothing before `earliest` will be asked about again. */
  isOpeningQuote(index: number, earliest: number): boolean {
    const code = this.text.charCodeAt(index);
    if (this.closerOf[code] !== code) return false;
    this.readPast(index, earliest);
    const pair = this.pairs[this.openedBefore(index)];
    return pair?.open === index && pair.close >= 0;
  }

  /** The quick way, where nothing is open and each bracket on the way is closed at once. Those need no pair. */
  private isClearAt(position: number): boolean {
    if (this.stack.length > 0 || this.latest >= position) return false;
    const { text, closerOf } = this;
    const { indexes, kinds, count } = this.finder;
    for (let next = this.unread; next < count && indexes[next] < position; this.unread = ++next) {
      if (!(kinds[next] & BRACKET)) continue;
      const opener = text.charCodeAt(indexes[next++]);
      if (next === count || indexes[next] >= position || closerOf[opener] === opener) return false;
      if (closerOf[opener] !== text.charCodeAt(indexes[next])) return false;
    }
    return true;
  }

  private findAround(position: number, openers?: readonly string[]): string | undefined {
    this.readPast(position, position);
    const count = this.openedBefore(position);
    let pair = count > 0 ? this.pairs[count - 1] : undefined;
    for (; pair && position - pair.open <= LONGEST_PAIR; pair = pair.outer) {
      if (pair.close >= position && (openers?.includes(pair.opener) ?? true)) return pair.opener;
    }
    return undefined;
  }

  /** How many pairs open before a position. */
  private openedBefore(position: number): number {
    const { pairs } = this;
    let low = 0;
    for (let high = pairs.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (pairs[middle].open < position) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private readPast(position: number, earliest: number): void {
    const { indexes, kinds, count } = this.finder;
    while (this.unread < count && indexes[this.unread] <= position + LONGEST_PAIR) {
      if (!(kinds[this.unread++] & BRACKET)) continue;
      this.read(indexes[this.unread - 1]);
      if (this.pairs.length < 8 * LONGEST_PAIR) continue;
      const matters = ({ open }: Pair, at: number): boolean => Math.abs(open - at) <= LONGEST_PAIR + 1;
      this.pairs = this.pairs.filter((pair) => matters(pair, earliest) || matters(pair, position));
    }
  }

  private read(index: number): void {
    const { text, stack } = this;
    this.latest = index;
    const bracket = text.charCodeAt(index);
    const closer = this.closerOf[bracket];
    const isStraight = closer === bracket;
    const spaceBefore = index === 0 || isSpace(text.charCodeAt(index - 1));
    const spaceAfter = index + 1 === text.length || isSpace(text.charCodeAt(index + 1));
    // The spacing of a straight quote says which way it faces, when the two sides differ.
    const mayClose = !isStraight || !spaceBefore || spaceAfter;
    const mayOpen = !isStraight || spaceBefore || !spaceAfter;
    let depth = mayClose ? stack.length - 1 : -1;
    while (depth >= 0 && stack[depth].closer !== bracket) depth--;
    if (depth >= 0) {
      if (index - stack[depth].open <= LONGEST_PAIR) stack[depth].close = index;
      while (stack.length > depth) stack.pop();
    } else if (mayOpen && closer !== CLOSER) {
      // Text nested this deep is not prose, and starting afresh bounds the chain of outer pairs.
      if (stack.length === DEEPEST) stack.length = 0;
      const pair = { opener: text[index], closer, open: index, close: -1, outer: stack.at(-1) };
      this.pairs.push(pair);
      stack.push(pair);
    }
  }
}
