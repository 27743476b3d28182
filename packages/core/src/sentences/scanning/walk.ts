// A walk goes through a block's candidates. The walk of marks is the plain one, and two others can wrap it:
//
//   through-markup.ts hides markup → line-breaks.ts unwraps lines → marks
//
// Segmenting, explaining and training differ only in their listeners.
import type { Fence } from '../../levels/fences.js';
import { trimEnd } from '../../text/space.js';
import type { Decision } from '../../types/results.js';
import type { Context } from './context.js';

export type Verdict = Omit<Decision, 'start' | 'end'>;

export interface Listener {
  /** Settles the candidate from `start` to `end`. */
  decide(context: Context, start: number, end: number): Verdict;
  /** Hears of every candidate in order, also of those that the layout settles. */
  report(start: number, end: number, verdict: Verdict): void;
}

/** The walk's `CharacterFinder` must have been through the text. */
export type Walk = (text: string, listener: Listener, fence: Fence) => void;

/** A mark with nothing after it needs no decision. */
export const LINE_END: Verdict = { boundary: true, by: 'rule', rule: 'line-end' };

export const walkMarks =
  (context: Context): Walk =>
  (text, listener) => {
    const last = trimEnd(text, 0, text.length);
    context.open(text);
    for (let mark = context.advance(); mark; mark = context.advance()) {
      const { start, end } = mark;
      if (end < last) context.focus();
      listener.report(start, end, end < last ? listener.decide(context, start, end) : LINE_END);
    }
  };
