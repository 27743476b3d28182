import { Edges } from '../../patterns/edges.js';
import { startingAt, testAt } from '../../patterns/regexps.js';
import { isSurrogate } from '../../patterns/surrogates.js';
import { Tail } from '../../patterns/tail.js';
import { CharacterFinder } from '../../text/character-finder.js';
import { outsideCluster } from '../../text/graphemes.js';
import { trimEnd } from '../../text/space.js';
import type { SentenceSpec } from '../../types/pack.js';
import type { Span } from '../../types/results.js';
import { Brackets } from './brackets.js';

const isLowSurrogate = (code: number): boolean => (code & 0xfc00) === 0xdc00;

/** Walks a block's candidates: marks with their closers. A boundary would fall at the end of one. */
export class Scanner {
  text = '';
  previous: Span | undefined;
  current: Span | undefined;
  next: Span | undefined;
  /** The brackets, and the characters with which a mark can start. */
  readonly finder: CharacterFinder;
  readonly brackets: Brackets;
  private readonly mark: RegExp;
  private readonly firsts: Edges;
  /** What can make a mark longer than one character, if the pattern's form shows that. */
  private readonly tail: Tail | undefined;
  /** The next of the found characters to try. */
  private untried = 0;

  constructor(spec: SentenceSpec, alsoFind?: (code: number) => boolean) {
    this.mark = startingAt(spec.candidates);
    this.firsts = new Edges(spec.candidates, 'first');
    this.tail = Tail.of(spec.candidates);
    this.finder = new CharacterFinder(
      (code) => this.firsts.has(code) || this.brackets.has(code) || Boolean(alsoFind?.(code)),
    );
    this.brackets = new Brackets(spec.brackets, this.finder);
  }

  open(text: string): void {
    this.text = text;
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

  private endOfMark(start: number, code: number): number {
    const { mark, tail, text } = this;
    if (tail && !isSurrogate(code) && !tail.canStartAt(text, start + 1)) return start + 1;
    return testAt(mark, text, start) ? mark.lastIndex : start;
  }

  private find(from: number): Span | undefined {
    const { text } = this;
    const { indexes, count } = this.finder;
    while (this.untried < count) {
      const start = indexes[this.untried++];
      const code = text.charCodeAt(start);
      if (start < from || !this.firsts.has(code) || isLowSurrogate(code)) continue;
      const end = this.endOfMark(start, code);
      if (end <= start) continue;
      // A pattern cannot tell a straight quote that closes this sentence from one that opens the next.
      const opens = end - start > 1 && this.brackets.isOpeningQuote(end - 1, this.current?.end ?? 0);
      return { start, end: outsideCluster(text, opens ? trimEnd(text, start + 1, end - 1) : end) };
    }
    return undefined;
  }
}
