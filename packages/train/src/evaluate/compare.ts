import { MODES, type Mode } from '@tsheg/core/options';
import type { Level, Pack } from '@tsheg/core/pack';
import type { Decision } from '@tsheg/core/results';
import { createSegmenter, type Segmenter } from '@tsheg/core/segmenter';
import { LINE_END } from '@tsheg/core/sentences/engine';
import { type Document, goldSpans } from '../corpus/document.js';
import { type EvaluateOptions, evaluate, levelFor, type Scores } from './evaluate.js';
import { scoredPositions, startsByEnd } from './scores.js';

export interface CompareOptions extends Omit<EvaluateOptions, 'mode'> {
  /** How many disagreements to return; 10 by default. */
  readonly worst?: number;
}

export interface ModeResult extends Scores {
  readonly charactersPerSecond: number;
  /** The share of candidates that a sure rule settled, in percent. */
  readonly settledByRules: number;
}

export interface RuleRecord {
  readonly rule: string;
  /** Sure rules run in `rules` and `hybrid`, defaults in `rules` alone. */
  readonly by: 'rule' | 'default';
  readonly fired: number;
  readonly right: number;
}

/** A candidate that `rules` or `hybrid` gets wrong. */
export interface Disagreement {
  readonly before: string;
  readonly mark: string;
  readonly after: string;
  readonly gold: boolean;
  readonly rules: Decision;
  readonly maxent: Decision;
  readonly hybrid: Decision;
}

export interface Comparison extends Record<Mode, ModeResult> {
  readonly level: Level;
  readonly candidates: number;
  readonly ruleRecords: readonly RuleRecord[];
  /** First the rules that overrule a confident and correct model, then the model's most confident errors. */
  readonly disagreements: readonly Disagreement[];
}

const CONTEXT = 30;
const TIMING_MILLISECONDS = 150;

function measureSpeed(segmenter: Segmenter, documents: readonly Document[], level: Level): number {
  const characters = documents.reduce((sum, { text }) => sum + text.length, 0);
  let best = Number.POSITIVE_INFINITY;
  for (
    const begun = performance.now();
    best === Number.POSITIVE_INFINITY || performance.now() - begun < TIMING_MILLISECONDS;
  ) {
    const start = performance.now();
    for (const { text } of documents) segmenter[level](text);
    best = Math.min(best, performance.now() - start);
  }
  return (1000 * characters) / Math.max(best, 0.001);
}

function severity({ gold, maxent, hybrid }: Disagreement): number {
  const probability = maxent.probability ?? Number(maxent.boundary);
  const towardsGold = gold ? probability : 1 - probability;
  if (hybrid.boundary === gold) return towardsGold - 1;
  return hybrid.by === 'rule' ? 1 + towardsGold : 1 - towardsGold;
}

/** Scores the three modes side by side, and says which rules and candidates are behind the difference. */
export function compare(
  pack: Pack,
  documents: readonly Document[],
  options: CompareOptions = {},
): Comparison {
  const { worst = 10, level: asked, ...settings } = options;
  const level = levelFor(documents, asked);
  const segmenters = MODES.map((mode) => createSegmenter(pack, { ...settings, mode }));
  const records = new Map<string, { rule: string; by: RuleRecord['by']; fired: number; right: number }>();
  const errors: Disagreement[] = [];
  const settled = MODES.map(() => 0);
  let candidates = 0;

  for (const document of documents) {
    const { text } = document;
    const positions = scoredPositions(pack, text);
    const goldEnds = startsByEnd(goldSpans(document, level), positions);
    const explained = segmenters.map(
      (segmenter) => new Map(segmenter.explain(text, level).map((decision) => [decision.start, decision])),
    );
    for (const [start, rules] of explained[0]) {
      const [maxent, hybrid] = [explained[1].get(start), explained[2].get(start)];
      if (!maxent || !hybrid || rules.rule === LINE_END) continue;
      const gold = goldEnds.has(positions[rules.end]);
      candidates++;
      [rules, maxent, hybrid].forEach(({ by }, m) => {
        settled[m] += Number(by === 'rule');
      });
      const key = `${rules.by} ${rules.rule}`;
      const record = records.get(key) ?? {
        rule: rules.rule as string,
        by: rules.by as RuleRecord['by'],
        fired: 0,
        right: 0,
      };
      records.set(key, record);
      record.fired++;
      record.right += Number(rules.boundary === gold);
      if (rules.boundary === gold && hybrid.boundary === gold) continue;
      const [before, after] = [
        text.slice(Math.max(0, start - CONTEXT), start),
        text.slice(rules.end, rules.end + CONTEXT),
      ];
      const whole = (context: string): string => context.replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, '');
      errors.push({
        before: whole(before),
        mark: text.slice(start, rules.end),
        after: whole(after),
        gold,
        rules,
        maxent,
        hybrid,
      });
    }
  }

  const [rules, maxent, hybrid] = MODES.map((mode, m) => ({
    ...evaluate(pack, documents, { ...settings, level, mode }),
    charactersPerSecond: measureSpeed(segmenters[m], documents, level),
    settledByRules: (100 * settled[m]) / (candidates || 1),
  }));
  const ruleRecords = [...records.values()].sort((a, b) => b.fired - a.fired);
  const disagreements = errors.sort((a, b) => severity(b) - severity(a)).slice(0, worst);
  return { rules, maxent, hybrid, level, candidates, ruleRecords, disagreements };
}
