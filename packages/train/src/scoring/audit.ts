import type { Decision, Level, Mode, Pack, Segmenter } from '@tsheg/core';
import { LINE_END } from '@tsheg/core/internal';
import { type Document, goldSpans } from '../corpus/document.js';
import { scoredPositions, startsByEnd } from './scores.js';

export interface RuleRecord {
  readonly rule: string;
  /** Sure rules run in `rules` and `hybrid`, defaults in `rules` alone. */
  readonly by: 'rule' | 'default';
  readonly fired: number;
  readonly right: number;
}

/** A candidate that `rules` or `hybrid` gets wrong, with each mode's decision. */
export interface Disagreement extends Record<Mode, Decision> {
  readonly before: string;
  readonly mark: string;
  readonly after: string;
  readonly gold: boolean;
}

const CONTEXT = 30;

const wholeCharacters = (context: string): string =>
  context.replace(/^[\udc00-\udfff]?\p{M}*|[\ud800-\udbff]$/gu, '');

function severity({ gold, maxent, hybrid }: Disagreement): number {
  const probability = maxent.probability ?? Number(maxent.boundary);
  const towardsGold = gold ? probability : 1 - probability;
  if (hybrid.boundary === gold) return towardsGold - 1;
  return hybrid.by === 'rule' ? 1 + towardsGold : 1 - towardsGold;
}

/** Checks the three modes' decisions against gold, candidate by candidate. */
export class Audit {
  candidates = 0;
  /** How many candidates a sure rule settled. */
  readonly settled: Record<Mode, number> = { rules: 0, maxent: 0, hybrid: 0 };
  private readonly records = new Map<string, RuleRecord>();
  private readonly errors: Disagreement[] = [];

  constructor(
    private readonly pack: Pack,
    private readonly level: Level,
  ) {}

  add(document: Document, segmenters: Record<Mode, Segmenter>): void {
    const { text } = document;
    const positions = scoredPositions(this.pack, text);
    const goldEnds = startsByEnd(goldSpans(document, this.level), positions);
    const [byRules, byMaxent, byHybrid] = [segmenters.rules, segmenters.maxent, segmenters.hybrid].map(
      (segmenter) => {
        const decisions = segmenter.explain(text, this.level);
        const cuts = new Set(decisions.flatMap(({ boundary, end }) => (boundary ? [positions[end]] : [])));
        return {
          at: new Map(decisions.map((decision) => [decision.start, decision])),
          // Candidates with only unscored text between them are one cut, which any of them may make.
          isRight({ boundary, end }: Decision): boolean {
            const position = positions[end];
            if (position === 0 || position === positions[text.length]) return true;
            return goldEnds.has(position) ? cuts.has(position) : !boundary;
          },
        };
      },
    );
    for (const [start, rules] of byRules.at) {
      const [maxent, hybrid] = [byMaxent.at.get(start), byHybrid.at.get(start)];
      if (!maxent || !hybrid || rules.rule === LINE_END.rule) continue;
      this.count({ rules, maxent, hybrid }, byRules.isRight(rules));
      if (byRules.isRight(rules) && byHybrid.isRight(hybrid)) continue;
      this.errors.push({
        before: wholeCharacters(text.slice(Math.max(0, start - CONTEXT), start)),
        mark: text.slice(start, rules.end),
        after: wholeCharacters(text.slice(rules.end, rules.end + CONTEXT)),
        gold: goldEnds.has(positions[rules.end]),
        ...{ rules, maxent, hybrid },
      });
    }
  }

  /** The busiest rule first. */
  ruleRecords(): RuleRecord[] {
    return [...this.records.values()].sort((a, b) => b.fired - a.fired);
  }

  worst(count: number): Disagreement[] {
    return this.errors.toSorted((a, b) => severity(b) - severity(a)).slice(0, count);
  }

  private count(decisions: Record<Mode, Decision>, isRight: boolean): void {
    this.candidates++;
    for (const [mode, { by }] of Object.entries(decisions))
      this.settled[mode as Mode] += Number(by === 'rule');
    const { rule, by } = decisions.rules as Pick<RuleRecord, 'rule' | 'by'>;
    const { fired, right } = this.records.get(`${by} ${rule}`) ?? { fired: 0, right: 0 };
    this.records.set(`${by} ${rule}`, { rule, by, fired: fired + 1, right: right + Number(isRight) });
  }
}
