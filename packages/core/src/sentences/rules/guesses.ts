import type { SentenceRule } from '../../types/pack.js';
import { createRulePass, type RulePass, type Surroundings } from './rule-pass.js';

/** At a line break, these follow the pack's own guesses. They know no language, so they serve a pack that says nothing. */
const LINE_BREAK_DEFAULTS: readonly SentenceRule[] = [
  { name: 'line-goes-on', before: '[,，、(（]', boundary: false },
  { name: 'item-follows', after: '(?:[-*+•–]|(?:\\p{Nd}{1,2}|[a-z])[.)]) ', boundary: true },
  { name: 'line-goes-on', after: '[\\p{Ll}\\p{Terminal_Punctuation}\\p{Pe}\\p{Pf}]', boundary: false },
  { name: 'full-line', fill: ['full'], boundary: false },
  { name: 'short-line', boundary: true },
];

/** A pack's `otherwise`: what `mode: 'rules'` does where no rule is sure, and what the model may take as a hint. */
export function createGuessPass(surroundings: Surroundings, atLineBreaks: boolean): RulePass {
  const { otherwise, lineBreaks } = surroundings.spec;
  const guesses = atLineBreaks ? [...(lineBreaks?.otherwise ?? []), ...LINE_BREAK_DEFAULTS] : otherwise;
  return createRulePass(guesses, surroundings, 'default');
}
