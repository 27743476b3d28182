import { createFold } from '../text/fold.js';
import { levelOf, type Settings } from '../types/options.js';
import type { Pack, SentenceRule, SentenceSpec } from '../types/pack.js';
import { createMaxent } from './maxent/maxent.js';
import { createGuessPass } from './rules/guesses.js';
import { withoutFinalMark } from './rules/lists.js';
import { createRulePass } from './rules/rule-pass.js';
import type { Context } from './scanning/context.js';
import type { Verdict } from './scanning/walk.js';

/** Settles a candidate. Only a verdict that `explains` has the model's probability and features. */
export type Judge = (context: Context, explains: boolean) => Verdict;

const NO_RULE: Verdict = { boundary: false, by: 'default', rule: 'otherwise' };
const [MODEL_CUTS, MODEL_JOINS] = [true, false].map((boundary): Verdict => ({ boundary, by: 'model' }));

/** A pack's early rules know only its own abbreviations, so the caller's are tried before them all. */
function callersRules({ rules }: SentenceSpec, abbreviations: readonly string[]): SentenceRule[] {
  const list = abbreviations.map(withoutFinalMark);
  return rules
    .filter((rule) => rule.list === 'abbreviations' && list.length > 0)
    .map((rule) => ({ ...rule, list }));
}

/** The rule pass, then the maxent fallback or, where there is none, the pack's guesses. */
export function createJudge(pack: Pack, settings: Settings, atLineBreaks: boolean): Judge {
  const { mode, standard, abbreviations: added } = settings;
  const spec = levelOf(pack, 'sentences');
  const fold = createFold(pack.folding);
  const abbreviations = [...spec.abbreviations, ...added].map(withoutFinalMark);
  const surroundings = { spec, fold, standard, abbreviations };
  const { rules = [], templates = [] } = spec.lineBreaks ?? {};
  const sure = atLineBreaks ? rules : [...callersRules(spec, added), ...spec.rules];
  const sureRule = createRulePass(mode === 'maxent' ? [] : sure, surroundings, 'rule');
  const guess = createGuessPass(surroundings, atLineBreaks);
  const hasModel = mode === 'maxent' || (mode === 'hybrid' && spec.use.length > 0);
  if (!hasModel || (atLineBreaks && templates.length === 0))
    return (context) => sureRule(context) ?? guess(context) ?? NO_RULE;

  const maxent = createMaxent(surroundings, guess, atLineBreaks);

  function explained(context: Context): Verdict {
    const { boundary, probability, features } = maxent.explain(context);
    return { boundary, by: 'model', probability, features };
  }

  return (context, explains) =>
    sureRule(context) ??
    (explains ? explained(context) : maxent.isBoundary(context) ? MODEL_CUTS : MODEL_JOINS);
}
