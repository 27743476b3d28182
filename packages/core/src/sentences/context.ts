import { endingAt, matchAt, startingAt } from '../patterns/regexps.js';
import type { CharacterFinder } from '../text/character-finder.js';
import type { SentenceSpec } from '../types/pack.js';
import type { Span } from '../types/results.js';
import { Scanner } from './scanner.js';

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

/** The surroundings of one candidate at a time, as rules and templates read them. */
export class Context {
  /** The text around the candidate, and the mark's span in it. */
  window = '';
  start = 0;
  end = 0;
  mark = '';

  readonly finder: CharacterFinder;
  private readonly scanner: Scanner;
  /** The tokens found so far on each side, nearest first. */
  private left: Span[] = [];
  private right: Span[] = [];
  private readonly tokenBefore: RegExp;
  private readonly tokenAfter: RegExp;
  private readonly places: Map<string, { side: string; pattern: RegExp }>;

  constructor(spec: SentenceSpec) {
    const { token, betweenTokens, places } = spec;
    this.scanner = new Scanner(spec);
    this.finder = this.scanner.finder;
    this.tokenBefore = endingAt(`((${token})(?:${betweenTokens})*)`);
    this.tokenAfter = startingAt(`(?:${betweenTokens})*(${token})`);
    this.places = new Map(
      places.map(([name, { side, pattern }]) => [
        name,
        { side, pattern: side === 'before' ? endingAt(pattern) : startingAt(pattern) },
      ]),
    );
  }

  /** Starts on a block, which the finder has been through. */
  open(text: string): void {
    this.scanner.open(text);
  }

  /** Moves to the next candidate, and returns its span in the block. */
  advance(): Span | undefined {
    const candidate = this.scanner.advance();
    if (!candidate) return undefined;
    const { text } = this.scanner;
    const { start, end } = candidate;
    const from = Math.max(0, start - REACH);
    this.window = text.slice(from, end + REACH);
    this.start = start - from;
    this.end = end - from;
    this.mark = text.slice(start, end);
    if (this.left.length) this.left = [];
    if (this.right.length) this.right = [];
    return candidate;
  }

  /** The text from the token at offset `first` to the one at `last`; empty if either is missing. */
  tokens(first: number, last: number): string {
    const from = this.token(first);
    const to = this.token(last);
    return from && to ? this.window.slice(from.start, to.end) : '';
  }

  /** The text at a token offset, where 0 is the mark, or in a named place. */
  at(place: number | string): string {
    if (typeof place === 'number') return this.tokens(place, place);
    const { text, previous, current, next } = this.scanner;
    const { start, end } = current as Span;
    switch (place) {
      case 'clause':
        return text.slice(Math.max(previous?.end ?? 0, start - 4 * REACH), start).trim();
      case 'nextClause':
        return text.slice(end, Math.min(next?.start ?? text.length, end + 4 * REACH)).trim();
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
    return this.scanner.brackets.around((this.scanner.current as Span).end, among);
  }

  private match(name: string): string {
    const place = this.places.get(name);
    if (!place) return '';
    return matchAt(place.pattern, this.window, place.side === 'before' ? this.start : this.end)?.[1] ?? '';
  }

  private lastToken({ start }: Span): string {
    const before = this.scanner.text.slice(Math.max(0, start - REACH), start);
    return matchAt(this.tokenBefore, before, before.length)?.[2] ?? '';
  }

  private token(offset: number): Span | undefined {
    if (offset === 0) return this;
    const found = offset < 0 ? this.left : this.right;
    while (found.length < Math.abs(offset)) {
      const nearer = found.at(-1) ?? this;
      const token = offset < 0 ? this.tokenEndingAt(nearer.start) : this.tokenStartingAt(nearer.end);
      if (!token) return undefined;
      found.push(token);
    }
    return found[Math.abs(offset) - 1];
  }

  private tokenEndingAt(index: number): Span | undefined {
    const match = matchAt(this.tokenBefore, this.window, index);
    if (!match) return undefined;
    const start = index - match[1].length;
    return { start, end: start + match[2].length };
  }

  private tokenStartingAt(index: number): Span | undefined {
    const match = matchAt(this.tokenAfter, this.window, index);
    if (!match) return undefined;
    const end = index + match[0].length;
    return { start: end - match[1].length, end };
  }
}
