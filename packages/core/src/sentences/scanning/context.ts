import { wholeOf } from '../../patterns/automaton.js';
import { Matcher } from '../../patterns/matcher.js';
import { BACKWARD, FORWARD } from '../../patterns/syntax.js';
import type { CharacterFinder } from '../../text/character-finder.js';
import type { Fill, SentenceSpec } from '../../types/pack.js';
import type { Span } from '../../types/results.js';
import { Scanner } from './scanner.js';
import { type ByType, tokenTypes, UNTYPED } from './token-types.js';
import { Tokenizer } from './tokenizer.js';

/** Patterns see at least this much text on each side. The bound keeps time linear whatever they are. */
const REACH = 200;

/** The places that every pack has, besides token offsets. */
export const PLACES = [
  'clause',
  'nextClause',
  'previousEnd',
  'nextEnd',
  'previousMark',
  'nextMark',
  'bracket',
];

/** How many tokens can be held on each side of the mark. */
const SIDE = 256;

interface ContextOptions {
  /** The candidates are line breaks, not marks. */
  readonly isLineBreak?: boolean;
  /** The finder notes these characters too. */
  readonly startsMarkup?: (code: number) => boolean;
}

/** The surroundings of one candidate at a time, as rules and templates read them. */
export class Context {
  /** The block, and the mark's span in it. */
  text = '';
  start = 0;
  end = 0;
  /** What patterns may see of the block. */
  window = wholeOf('');
  /** At a line break: how the lines before and after it are filled. */
  fills: readonly Fill[] = [];
  readonly isLineBreak: boolean;
  readonly finder: CharacterFinder;

  private readonly scanner: Scanner;
  private readonly tokenizer: Tokenizer;
  /** The tokens from offset `leftmost` to `rightmost` have been found. Each has the cells at `SIDE` plus its offset. */
  private readonly starts = new Int32Array(2 * SIDE + 1);
  private readonly ends = new Int32Array(2 * SIDE + 1);
  private readonly types = new Int32Array(2 * SIDE + 1);
  private leftmost = 0;
  private rightmost = 0;
  /** Several attributes read each of these. */
  private clause: string | undefined;
  private nextClause: string | undefined;
  private readonly places: Map<string, { isBefore: boolean; pattern: Matcher }>;

  constructor(spec: SentenceSpec, { isLineBreak = false, startsMarkup }: ContextOptions = {}) {
    this.scanner = new Scanner(spec, startsMarkup);
    this.isLineBreak = isLineBreak;
    this.finder = this.scanner.finder;
    this.tokenizer = new Tokenizer(spec);
    this.places = new Map(
      spec.places.map(([name, { side, pattern }]) => [
        name,
        { isBefore: side === 'before', pattern: Matcher.of(pattern, side === 'before' ? BACKWARD : FORWARD) },
      ]),
    );
  }

  get mark(): string {
    return this.text.slice(this.start, this.end);
  }

  /** Starts on a block, which the finder has been through. */
  open(text: string): void {
    this.text = text;
    this.scanner.open(text);
  }

  /** Moves to the next candidate, and returns its span in the block. */
  advance(): Span | undefined {
    return this.scanner.advance();
  }

  /** Gets ready to be asked about the candidate. */
  focus(): void {
    const { start, end } = this.scanner.current as Span;
    const { text } = this;
    this.window = { text, from: Math.max(0, start - REACH), to: Math.min(text.length, end + REACH) };
    this.start = this.starts[SIDE] = start;
    this.end = this.ends[SIDE] = end;
    this.leftmost = this.rightmost = 0;
    this.clause = this.nextClause = undefined;
    tokenTypes.makeRoom();
    this.types[SIDE] = tokenTypes.of(text, start, end);
  }

  /** The type of the token at an offset, where 0 is the mark. */
  typeAt(offset: number): number {
    const isFound = offset >= this.leftmost && offset <= this.rightmost;
    return isFound || this.reach(offset) ? this.types[SIDE + offset] : 0;
  }

  /** What a table says of the token at an offset. */
  read(table: ByType, offset: number): number {
    const type = this.typeAt(offset);
    return type === UNTYPED ? table.compute(this.at(offset)) : table.get(type);
  }

  /** The text from the token at offset `first` to the one at `last`; empty if either is missing. */
  tokens(first: number, last: number): string {
    const isThere = this.reach(first) && this.reach(last);
    return isThere ? this.text.slice(this.starts[SIDE + first], this.ends[SIDE + last]) : '';
  }

  /** The text at a token offset, where 0 is the mark, or in a named place. */
  at(place: number | string): string {
    if (typeof place === 'number') return this.tokens(place, place);
    const { text, start, end } = this;
    const { previous, next } = this.scanner;
    switch (place) {
      case 'clause':
        this.clause ??= text.slice(Math.max(previous?.end ?? 0, start - 4 * REACH), start).trim();
        return this.clause;
      case 'nextClause':
        this.nextClause ??= text.slice(end, Math.min(next?.start ?? text.length, end + 4 * REACH)).trim();
        return this.nextClause;
      case 'previousEnd':
        return previous ? this.lastToken(previous) : '';
      case 'nextEnd':
        return next ? this.lastToken(next) : '';
      case 'previousMark':
        return previous ? text.slice(previous.start, previous.end) : '';
      case 'nextMark':
        return next ? text.slice(next.start, next.end) : '';
      case 'bracket':
        return this.bracket() ?? '';
      default:
        return this.match(place);
    }
  }

  /** The innermost opening bracket whose pair encloses the candidate. */
  bracket(among?: readonly string[]): string | undefined {
    return this.scanner.brackets.around(this.end, among);
  }

  private match(name: string): string {
    const place = this.places.get(name);
    return place?.pattern.capture(this.window, place.isBefore ? this.start : this.end) ?? '';
  }

  private lastToken({ start }: Span): string {
    const { tokenizer, text } = this;
    const before = { text, from: Math.max(0, start - REACH), to: start };
    return tokenizer.findBefore(before, start) ? text.slice(tokenizer.start, tokenizer.end) : '';
  }

  /** Finds the tokens out to an offset, and tells whether there are that many. */
  private reach(offset: number): boolean {
    const { tokenizer } = this;
    while (offset < this.leftmost) {
      if (offset < -SIDE || !tokenizer.findBefore(this.window, this.starts[SIDE + this.leftmost]))
        return false;
      this.keepToken(--this.leftmost);
    }
    while (offset > this.rightmost) {
      if (offset > SIDE || !tokenizer.findAfter(this.window, this.ends[SIDE + this.rightmost])) return false;
      this.keepToken(++this.rightmost);
    }
    return true;
  }

  private keepToken(offset: number): void {
    const { start, end } = this.tokenizer;
    this.starts[SIDE + offset] = start;
    this.ends[SIDE + offset] = end;
    this.types[SIDE + offset] = tokenTypes.of(this.text, start, end);
  }
}
