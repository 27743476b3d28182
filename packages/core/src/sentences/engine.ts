import type { Emit, Engine } from '../levels/engine.js';
import { heaviest } from '../levels/evidence.js';
import { createFold } from '../text/fold.js';
import { skipSpace, trimEnd } from '../text/space.js';
import { levelOf, type Settings } from '../types/options.js';
import type { Pack, SentenceRule, SentenceSpec } from '../types/pack.js';
import type { Decision, Evidence } from '../types/results.js';
import { Context } from './context.js';
import { withoutFinalMark } from './lists.js';
import { createMaxent } from './maxent.js';
import { createRulePass } from './rule-pass.js';

/** The rule that `explain` names for a mark with nothing after it, which needs no decision. */
export const LINE_END = 'line-end';

/** A pack's early rules know only its own abbreviations, so the caller's are tried before them all. */
function callersRules({ rules }: SentenceSpec, abbreviations: readonly string[]): SentenceRule[] {
  const list = abbreviations.map(withoutFinalMark);
  return rules
    .filter((rule) => rule.list === 'abbreviations' && list.length > 0)
    .map((rule) => ({ ...rule, list }));
}

/** scanner → candidates → rules → maxent for the undecided. */
export function createSentenceEngine(pack: Pack, { mode, standard, abbreviations: added }: Settings): Engine {
  const spec = levelOf(pack, 'sentences');
  const fold = createFold(pack.folding);
  const abbreviations = [...spec.abbreviations, ...added].map(withoutFinalMark);
  const surroundings = { spec, fold, standard, abbreviations };
  const context = new Context(spec);
  const sureRule = createRulePass(
    mode === 'maxent' ? [] : [...callersRules(spec, added), ...spec.rules],
    surroundings,
  );
  const defaultRule = createRulePass(spec.otherwise, surroundings);
  const usesModel = mode === 'maxent' || (mode === 'hybrid' && spec.use.length > 0);
  const maxent = usesModel ? createMaxent(spec, fold, standard, abbreviations) : undefined;
  const leastOdds = Math.log(spec.threshold / (1 - spec.threshold));

  function isBoundary(): boolean {
    return (
      sureRule(context)?.boundary ??
      (maxent ? maxent(context) >= leastOdds : (defaultRule(context)?.boundary ?? false))
    );
  }

  function reason(): Omit<Decision, 'start' | 'end'> {
    const sure = sureRule(context);
    if (sure) return { boundary: sure.boundary, by: 'rule', rule: sure.name };
    if (!maxent) {
      const rule = defaultRule(context);
      return { boundary: rule?.boundary ?? false, by: 'default', rule: rule?.name ?? 'otherwise' };
    }
    const evidence: Evidence[] = [];
    const odds = maxent(context, evidence);
    return {
      boundary: odds >= leastOdds,
      by: 'model',
      probability: 1 / (1 + Math.exp(-odds)),
      features: heaviest(evidence),
    };
  }

  function segment(text: string, emit: Emit): void {
    const last = trimEnd(text, 0, text.length);
    let start = skipSpace(text, 0);
    context.open(text);
    for (let mark = context.advance(); mark && mark.end < last; mark = context.advance()) {
      if (mark.end <= start || !isBoundary()) continue;
      emit(start, trimEnd(text, start, mark.end));
      start = skipSpace(text, mark.end);
    }
    if (start < last) emit(start, last);
  }

  function explain(text: string): Decision[] {
    const last = trimEnd(text, 0, text.length);
    const decisions: Decision[] = [];
    context.open(text);
    for (let mark = context.advance(); mark; mark = context.advance()) {
      decisions.push({
        ...mark,
        ...(mark.end < last ? reason() : { boundary: true, by: 'rule', rule: LINE_END }),
      });
    }
    return decisions;
  }

  return { finder: context.finder, segment, explain };
}
