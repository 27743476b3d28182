import type { SentenceRule, SentenceSpec } from '../pack.js';
import type { Fold } from '../text/fold.js';
import { endingAt, startingAt, testAt, whole } from '../text/patterns.js';
import { remembering } from '../text/remember.js';
import type { Context } from './context.js';
import { createListTest } from './lists.js';

/** Gives the first rule that matches a candidate, or undefined if it stays undecided. */
export type RulePass = (context: Context) => SentenceRule | undefined;

interface Surroundings {
  readonly spec: SentenceSpec;
  readonly fold: Fold;
  readonly standard: string;
  readonly abbreviations: readonly string[];
}

export function createRulePass(rules: readonly SentenceRule[], surroundings: Surroundings): RulePass {
  const { spec, fold, standard, abbreviations } = surroundings;
  const compiled = rules
    .filter((rule) => (rule.standard ?? standard) === standard)
    .map((rule) => ({
      rule,
      mark: rule.mark === undefined ? undefined : whole(rule.mark),
      before: rule.before === undefined ? undefined : endingAt(rule.before),
      after: rule.after === undefined ? undefined : startingAt(rule.after),
      inside: rule.inside,
      token: rule.token ?? -1,
      list:
        rule.list && createListTest(rule.list === 'abbreviations' ? abbreviations : rule.list, spec, fold),
    }));

  const rulesFor = remembering((mark) => compiled.filter((rule) => rule.mark?.test(mark) ?? true));

  return (context) => {
    for (const { rule, before, after, inside, token, list } of rulesFor(context.mark)) {
      if (after && !testAt(after, context.window, context.end)) continue;
      if (before && !testAt(before, context.window, context.start)) continue;
      if (list && !list(context, token)) continue;
      if (inside && !context.bracket(inside)) continue;
      return rule;
    }
    return undefined;
  };
}
