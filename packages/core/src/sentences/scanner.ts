import type { SentenceSpec } from '../pack.js';
import type { Span } from '../results.js';
import { outsideCluster } from '../text/graphemes.js';
import { trimEnd } from '../text/space.js';
import { Brackets } from './brackets.js';

/** Walks a block's candidates: marks with their closers. A boundary would fall at the end of one. */
export class Scanner {
  text = '';
  previous: Span | undefined;
  current: Span | undefined;
  next: Span | undefined;
  readonly brackets: Brackets;
  private readonly mark: RegExp;

  constructor(spec: SentenceSpec) {
    this.mark = new RegExp(spec.candidates, 'gu');
    this.brackets = new Brackets(spec.brackets);
  }

  open(text: string): void {
    this.text = text;
    this.brackets.open(text);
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
    const { mark, text } = this;
    mark.lastIndex = from;
    for (let match = from < text.length && mark.exec(text); match; match = mark.exec(text)) {
      const start = match.index;
      const end = mark.lastIndex;
      // A pattern cannot tell a straight quote that closes this sentence from one that opens the next.
      const opens = end - start > 1 && this.brackets.isOpeningQuote(end - 1, this.current?.end ?? 0);
      if (end > start)
        return { start, end: outsideCluster(text, opens ? trimEnd(text, start + 1, end - 1) : end) };
      mark.lastIndex += (text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1;
    }
    return undefined;
  }
}
