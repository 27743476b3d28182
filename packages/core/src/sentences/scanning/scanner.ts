import { wholeOf } from '../../patterns/automaton.js';
import { startsMatchOf } from '../../patterns/firsts.js';
import { Matcher } from '../../patterns/matcher.js';
import { isLowSurrogate } from '../../patterns/surrogates.js';
import { BRACKET, CharacterFinder, MARK, MARKUP } from '../../text/character-finder.js';
import { outsideCluster } from '../../text/graphemes.js';
import { trimEnd } from '../../text/space.js';
import type { SentenceSpec } from '../../types/pack.js';
import type { Span } from '../../types/results.js';
import { Brackets } from './brackets.js';

/** Walks a block's candidates: marks with their closers. A boundary would fall at the end of one. */
export class Scanner {
  previous: Span | undefined;
  current: Span | undefined;
  next: Span | undefined;
  /** The brackets, and the characters with which a mark can start. */
  readonly finder: CharacterFinder;
  readonly brackets: Brackets;
  private readonly mark: Matcher;
  private block = wholeOf('');
  /** The next of the found characters to try. */
  private untried = 0;

  constructor(spec: SentenceSpec, startsMarkup?: (code: number) => boolean) {
    const startsMark = startsMatchOf(spec.candidates);
    this.mark = Matcher.of(spec.candidates);
    this.finder = new CharacterFinder(
      (code) =>
        (startsMark(code) && !isLowSurrogate(code) ? MARK : 0) |
        (this.brackets.has(code) ? BRACKET : 0) |
        (startsMarkup?.(code) ? MARKUP : 0),
    );
    this.brackets = new Brackets(spec.brackets, this.finder);
  }

  open(text: string): void {
    this.block = wholeOf(text);
    this.brackets.open(text);
    this.untried = 0;
    this.current = undefined;
    this.next = this.find(0);
  }

  advance(): Span | undefined {
    this.previous = this.current;
    this.current = this.next;
    this.next = this.current && this.find(this.current.end);
    return this.current;
  }

  private find(from: number): Span | undefined {
    const { text } = this.block;
    const { indexes, kinds, count } = this.finder;
    while (this.untried < count) {
      const start = indexes[this.untried];
      if (!(kinds[this.untried++] & MARK) || start < from) continue;
      const end = this.mark.endFrom(this.block, start);
      if (end <= start) continue;
      // A pattern cannot tell a straight quote that closes this sentence from one that opens the next.
      const opens = end - start > 1 && this.brackets.isOpeningQuote(end - 1, this.current?.end ?? 0);
      return { start, end: outsideCluster(text, opens ? trimEnd(text, start + 1, end - 1) : end) };
    }
    return undefined;
  }
}
