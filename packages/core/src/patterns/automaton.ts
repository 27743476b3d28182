import { EDGE, NOT_MET } from './alphabet.js';
import { accepts, DEAD, StateTable, UNSURE } from './state-table.js';
import { type Direction, FORWARD, type Term } from './syntax.js';

export const NO_MATCH = -1;

/** The part of a text that a pattern may see. */
export interface Window {
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

export const wholeOf = (text: string): Window => ({ text, from: 0, to: text.length });

/** A deterministic automaton: it reads each character once, but for those that a look-around reads too. */
export class Automaton extends StateTable {
  private readonly letters: Uint8Array;
  private readonly start: number;

  constructor(
    term: Term,
    private readonly direction: Direction,
  ) {
    super(term);
    this.letters = this.alphabet.letters;
    this.start = this.startOf(term, direction);
  }

  /**
   * Where a match from `index` stops, or `NO_MATCH` or `UNSURE`. With `anyWillDo` it is the shortest match, else
   * the one that a regular expression would choose.
   */
  match(window: Window, index: number, anyWillDo: boolean): number {
    const { start, direction } = this;
    // Most matches are settled by their first letter, and this much is inlined.
    if (start & 1 && index !== (direction === FORWARD ? window.to : window.from)) {
      const next = this.table[start + this.letters[window.text.charCodeAt(index + (direction >> 1))]];
      if (next === DEAD) return NO_MATCH;
      if (anyWillDo && accepts(next)) return index + direction;
      if (next > 0) return this.run(next, direction, window, index + direction, anyWillDo);
    }
    return this.run(start, direction, window, index, anyWillDo);
  }

  private run(
    start: number,
    direction: Direction,
    window: Window,
    index: number,
    anyWillDo: boolean,
  ): number {
    const { letters } = this;
    const { text } = window;
    const edge = direction === FORWARD ? window.to : window.from;
    const ahead = direction >> 1;
    let end = NO_MATCH;
    for (let state = start, at = index; state !== DEAD; ) {
      if ((state & 1) === 0) {
        if (anyWillDo) return at;
        end = at;
      }
      const { table } = this;
      let letter = 0;
      let next = 0;
      for (; ; state = next, at += direction) {
        letter = at === edge ? EDGE : letters[text.charCodeAt(at + ahead)];
        next = table[state + letter];
        if ((next & 1) === 0) break;
      }
      if (next > 0) {
        state = next;
        at += direction;
      } else {
        if (letter === NOT_MET) this.alphabet.learn(text.charCodeAt(at + ahead));
        else if (next === 0) this.cell(state, letter, direction);
        else state = this.choose(next, window, at);
        if (state === UNSURE) return UNSURE;
      }
    }
    return end;
  }

  /** The state that a branch leads to, or `UNSURE`. */
  private choose(cell: number, window: Window, index: number): number {
    if (cell === UNSURE) return UNSURE;
    const { start, direction, ifFound, otherwise } = this.branchOf(cell);
    const found = this.run(start, direction, window, index, true);
    return found === UNSURE ? UNSURE : found === NO_MATCH ? otherwise : ifFound;
  }
}
