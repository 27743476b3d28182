import { Matcher } from '../../patterns/matcher.js';
import { whole } from '../../patterns/regexps.js';
import { BACKWARD } from '../../patterns/syntax.js';
import type { Fold } from '../../text/fold.js';
import type { SentenceRule, SentenceSpec } from '../../types/pack.js';
import type { Context } from '../scanning/context.js';
import { ByType } from '../scanning/token-types.js';
import type { Verdict } from '../scanning/walk.js';
import { createListTest } from './lists.js';

/** Gives the verdict of the first rule that matches a candidate, or undefined if it stays undecided. */
export type RulePass = (context: Context) => Verdict | undefined;

export interface Surroundings {
  readonly spec: SentenceSpec;
  readonly fold: Fold;
  readonly standard: string;
  readonly abbreviations: readonly string[];
}

export function createRulePass(
  rules: readonly SentenceRule[],
  surroundings: Surroundings,
  by: 'rule' | 'default',
): RulePass {
  const { spec, fold, standard, abbreviations } = surroundings;
  const compiled = rules
    .filter((rule) => (rule.standard ?? standard) === standard)
    .map((rule) => ({
      verdict: { boundary: rule.boundary, by, rule: rule.name },
      fill: rule.fill,
      mark: rule.mark === undefined ? undefined : whole(rule.mark),
      before: rule.before === undefined ? undefined : Matcher.of(rule.before, BACKWARD),
      after: rule.after === undefined ? undefined : Matcher.of(rule.after),
      inside: rule.inside,
      token: rule.token ?? -1,
      list:
        rule.list && createListTest(rule.list === 'abbreviations' ? abbreviations : rule.list, spec, fold),
    }));

  // Marks are many, but the sets of rules that fit them are few.
  const ruleSets: (typeof compiled)[] = [];
  const setOfMark = new ByType((mark) => {
    const fitting = compiled.filter((rule) => rule.mark?.test(mark) ?? true);
    const known = ruleSets.findIndex(
      (set) => set.length === fitting.length && set.every((rule, r) => rule === fitting[r]),
    );
    return known < 0 ? ruleSets.push(fitting) - 1 : known;
  });

  return (context) => {
    const { window, start, end } = context;
    const fitting = ruleSets[context.read(setOfMark, 0)];
    for (let r = 0; r < fitting.length; r++) {
      const rule = fitting[r];
      if (rule.after && !rule.after.test(window, end)) continue;
      if (rule.before && !rule.before.test(window, start)) continue;
      if (rule.list && !rule.list(context, rule.token)) continue;
      if (rule.inside && !context.bracket(rule.inside)) continue;
      if (rule.fill && !rule.fill.includes(context.fills[0])) continue;
      return rule.verdict;
    }
    return undefined;
  };
}
