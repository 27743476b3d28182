import type { Pattern } from '../types/pack.js';
import { Automaton, NO_MATCH, type Window } from './automaton.js';
import { endingAt, matchAt, startingAt } from './regexps.js';
import { UNSURE } from './state-table.js';
import { type Direction, FORWARD, isOneGroup, parsePattern } from './syntax.js';

/** An editor compiles a new pattern at every key stroke. */
const MOST_KEPT = 1000;
const kept = new Map<string, Matcher>();

/**
 * A pattern that is matched from an index, forwards or backwards. A call to a regular expression costs more than
 * most matches do, so an automaton answers whenever it can. Both are made on first use.
 */
export class Matcher {
  private automaton: Automaton | undefined;
  private compiled: RegExp | undefined;
  private capturesAll: boolean | undefined;

  private constructor(
    private readonly pattern: Pattern,
    private readonly direction: Direction,
  ) {}

  /** Segmenters share matchers, and so what their automata have worked out. */
  static of(pattern: Pattern, direction: Direction = FORWARD): Matcher {
    const key = `${direction} ${pattern}`;
    if (kept.size === MOST_KEPT) kept.clear();
    if (!kept.has(key)) kept.set(key, new Matcher(pattern, direction));
    return kept.get(key) as Matcher;
  }

  test(window: Window, index: number): boolean {
    const end = this.run(window, index, true);
    return end === UNSURE ? this.match(window, index) !== null : end !== NO_MATCH;
  }

  /** Errs only towards "it may", and never calls the regular expression. */
  mayMatch(window: Window, index: number): boolean {
    return this.run(window, index, true) !== NO_MATCH;
  }

  /** The text of the first group; empty if there is no match. */
  capture(window: Window, index: number): string {
    this.capturesAll ??= isOneGroup(this.pattern);
    const end = this.run(window, index, !this.capturesAll);
    if (end === NO_MATCH) return '';
    if (end !== UNSURE && this.capturesAll) return window.text.substring(index, end);
    return this.match(window, index)?.[1] ?? '';
  }

  /** The end of a forward match, or `start` if there is none. */
  endFrom(window: Window, start: number): number {
    const end = this.run(window, start, false);
    return end === UNSURE ? start + (this.match(window, start)?.[0].length ?? 0) : Math.max(start, end);
  }

  private run(window: Window, index: number, anyWillDo: boolean): number {
    this.automaton ??= new Automaton(parsePattern(this.pattern), this.direction);
    return this.automaton.match(window, index, anyWillDo);
  }

  private match({ text, from, to }: Window, index: number): RegExpExecArray | null {
    this.compiled ??= (this.direction === FORWARD ? startingAt : endingAt)(this.pattern);
    return matchAt(this.compiled, text.slice(from, to), index - from);
  }
}
