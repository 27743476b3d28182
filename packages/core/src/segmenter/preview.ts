import type { Fence } from '../levels/fences.js';
import { Matcher } from '../patterns/matcher.js';
import { BACKWARD } from '../patterns/syntax.js';
import type { SentenceEngine } from '../sentences/engine.js';
import type { Context } from '../sentences/scanning/context.js';
import { STAND_IN } from '../sentences/scanning/markup.js';
import type { Listener, Verdict } from '../sentences/scanning/walk.js';
import { forEachBlock, typedIndex } from '../text/blocks.js';
import { trimEnd } from '../text/space.js';
import type { MarkupSpec } from '../types/pack.js';

/** What the text so far says of a candidate. */
export interface Prospect {
  readonly end: number;
  readonly boundary: boolean;
  /** A sure rule cuts here, and has seen all that it usually needs. */
  readonly isSettled: boolean;
}

/** Reads the start of a block, and gives the candidates that end at `from` or later. */
export type Preview = (text: string, from: number, fence: Fence, isWhole: boolean) => Prospect[];

const PASSED: Verdict = { boundary: false, by: 'default' };
const ENDS_WITHOUT_WORD = /[^\p{L}\p{N}]$/u;
const WORD = /[\p{L}\p{N}]/u;
const CLOSES_QUOTATION = /[\p{Pe}\p{Pf}"']/u;
const OPEN_BRACKET = Matcher.of('\\p{Ps}\\P{Pe}*', BACKWARD);

/**
 * Only a word shows that no closing markup is still arriving. What follows a quotation may go on with its sentence,
 * and a bracket that is open may yet close.
 */
function hasSeenEnough(context: Context): boolean {
  const second = context.at(2);
  return (
    WORD.test(context.at(1)) &&
    second !== '' &&
    !second.endsWith(STAND_IN) &&
    !CLOSES_QUOTATION.test(context.mark) &&
    !OPEN_BRACKET.test(context.window, context.start)
  );
}

export function createPreview(
  { walk, judge, finder }: SentenceEngine,
  markup: MarkupSpec | undefined,
): Preview {
  const unfinished = new RegExp(markup?.unfinished ?? '[]', 'u');

  /** Rules must not take the end of what has arrived for the end of the text. */
  function continued(text: string): string {
    const shown = text.replace(unfinished, STAND_IN);
    return ENDS_WITHOUT_WORD.test(shown.slice(-2)) ? shown + STAND_IN : shown;
  }

  return (text, from, fence, isWhole) => {
    const prospects: Prospect[] = [];
    forEachBlock(
      isWhole ? text : continued(text),
      'paragraph',
      (block) => {
        let settledAt = -1;
        const listener: Listener = {
          decide(context, _, end) {
            if (typedIndex(block, end) < from && !context.isLineBreak) return PASSED;
            const verdict = judge(context, false);
            if (verdict.boundary && verdict.by === 'rule' && hasSeenEnough(context)) settledAt = end;
            return verdict;
          },
          report(_, end, { boundary }) {
            const typed = trimEnd(text, 0, typedIndex(block, end));
            if (typed >= from && typed <= text.length)
              prospects.push({ end: typed, boundary, isSettled: end === settledAt });
          },
        };
        walk(block.plain, listener, { ...fence });
      },
      finder,
    );
    return prospects;
  };
}
