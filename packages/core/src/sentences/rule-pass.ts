import { whole } from '../patterns/regexps.js';
import type { Fold } from '../text/fold.js';
import { remembering } from '../text/remember.js';
import type { SentenceRule, SentenceSpec } from '../types/pack.js';
import type { Context } from './context.js';
import { createListTest } from './lists.js';
import { RulePatterns } from './rule-patterns.js';

/** Gives the first rule that matches a candidate, or undefined if it stays undecided. */
export type RulePass = (context: Context) => Pick<SentenceRule, 'name' | 'boundary'> | undefined;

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
      name: rule.name,
      boundary: rule.boundary,
      mark: rule.mark === undefined ? undefined : whole(rule.mark),
      patterns: new RulePatterns(rule.before, rule.after),
      inside: rule.inside,
      token: rule.token ?? -1,
      list:
        rule.list && createListTest(rule.list === 'abbreviations' ? abbreviations : rule.list, spec, fold),
    }));

  const rulesFor = remembering((mark) => compiled.filter((rule) => rule.mark?.test(mark) ?? true));

  let lastMark = '';
  let fitting: typeof compiled = [];

  return (context) => {
    const { mark, window, start, end } = context;
    if (mark !== lastMark) fitting = rulesFor(mark);
    lastMark = mark;
    for (let r = 0; r < fitting.length; r++) {
      const rule = fitting[r];
      if (!rule.patterns.match(window, start, end)) continue;
      if (rule.list && !rule.list(context, rule.token)) continue;
      if (rule.inside && !context.bracket(rule.inside)) continue;
      return rule;
    }
    return undefined;
  };
}
