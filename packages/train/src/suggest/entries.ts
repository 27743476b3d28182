import type { Pack } from '@tsheg/core';
import { createFold, createRulePass, levelOf, settle, withoutFinalMark } from '@tsheg/core/internal';
import type { Document } from '../corpus/document.js';
import { forEachCandidate } from '../examples/sentences.js';

export interface SuggestOptions {
  /** The token to look at, as in a rule: -1 (default) is the one before the mark, 1 the one after. */
  readonly token?: number;
  /** The fewest candidates that a word must stand at; 5 by default. */
  readonly minCount?: number;
  /** In percent; 95 by default. */
  readonly minPrecision?: number;
  /** Also counts the candidates that the pack's sure rules settle already. */
  readonly all?: boolean;
  readonly standard?: string;
}

/** A word for a rule's list. */
export interface Suggestion {
  /** Folded, as lists are matched. */
  readonly entry: string;
  /** Which list: words at which a sentence ends, or words at which it goes on. */
  readonly boundary: boolean;
  readonly count: number;
  readonly right: number;
  /** In percent. */
  readonly precision: number;
  /** How many errors of `mode: 'rules'` it would mend, less those that it would make. */
  readonly gain: number;
}

/** Proposes boundary and non-boundary words from gold sentences, the most useful first. */
export function suggestEntries(
  pack: Pack,
  documents: readonly Document[],
  { token = -1, minCount = 5, minPrecision = 95, all = false, standard }: SuggestOptions = {},
): Suggestion[] {
  const spec = levelOf(pack, 'sentences');
  const fold = createFold(pack.folding);
  const surroundings = {
    spec,
    fold,
    standard: settle(pack, { standard }).standard,
    abbreviations: spec.abbreviations.map(withoutFinalMark),
  };
  const sureRule = createRulePass(spec.rules, surroundings, 'rule');
  const defaultRule = createRulePass(spec.otherwise, surroundings, 'default');
  const seen = new Map<string, { count: number; ends: number; rightNow: number }>();
  forEachCandidate(pack, documents, (context, isBoundary) => {
    const entry = fold(context.at(token));
    const sure = sureRule(context);
    if (!/\p{L}/u.test(entry) || (sure && !all)) return;
    const counts = seen.get(entry) ?? { count: 0, ends: 0, rightNow: 0 };
    seen.set(entry, counts);
    counts.count++;
    counts.ends += Number(isBoundary);
    counts.rightNow += Number(((sure ?? defaultRule(context))?.boundary ?? false) === isBoundary);
  });
  return Array.from(seen, ([entry, { count, ends, rightNow }]): Suggestion => {
    const right = Math.max(ends, count - ends);
    return {
      entry,
      boundary: 2 * ends > count,
      count,
      right,
      precision: (100 * right) / count,
      gain: right - rightNow,
    };
  })
    .filter(({ count, precision }) => count >= minCount && precision >= minPrecision)
    .sort((a, b) => b.gain - a.gain || b.count - a.count || (a.entry < b.entry ? -1 : 1));
}
