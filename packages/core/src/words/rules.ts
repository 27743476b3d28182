import type { WordRule } from '../pack.js';
import type { Fold } from '../text/fold.js';
import { startingAt, testAt, whole } from '../text/patterns.js';
import { CUT, FREE, JOIN } from './tags.js';
import { NOTHING } from './unit-types.js';
import { CELLS, FIRST, type Units } from './units.js';

/** One bit of a 32-bit mask each. */
export const MOST_RULES = 31;

/** What the rules have settled in a window. Cell `i` is about the gap before unit `i`. */
export class Constraints {
  readonly gaps = new Uint8Array(CELLS);
  /** The rule that settled each gap that is not `FREE`. */
  readonly reasons: Reason[] = new Array(CELLS).fill(SPACE_REASON);

  /** Frees every gap but those at white space and at the window's ends. */
  reset({ types, limit }: Units): void {
    const { gaps, reasons } = this;
    gaps.fill(FREE, FIRST, limit);
    gaps[FIRST] = CUT;
    reasons[FIRST] = SPACE_REASON;
    for (let i = FIRST; i <= limit; i++) {
      if (types[i] !== NOTHING) continue;
      gaps[i] = gaps[i + 1] = CUT;
      reasons[i] = reasons[i + 1] = SPACE_REASON;
    }
  }

  set(gap: number, verdict: number, reason: Reason): void {
    this.gaps[gap] = verdict;
    this.reasons[gap] = reason;
  }

  /** Applies a rule to the units from `first` up to `limit`. */
  apply(reason: Reason, first: number, limit: number): void {
    if (reason.action !== 'cut') for (let gap = first + 1; gap < limit; gap++) this.set(gap, JOIN, reason);
    if (reason.action === 'join') return;
    this.set(first, CUT, reason);
    this.set(limit, CUT, reason);
  }

  /** The kind that a rule gave to the word from `first` up to `limit`, if one rule joined all of it. */
  kindOf(first: number, limit: number): string | undefined {
    const { gaps, reasons } = this;
    if (gaps[first + 1] !== JOIN || gaps[limit - 1] !== JOIN) return undefined;
    return reasons[first + 1] === reasons[limit - 1] ? reasons[first + 1].kind : undefined;
  }
}

export type Reason = Pick<WordRule, 'name' | 'action' | 'kind'>;

const SPACE_REASON: Reason = { name: 'space', action: 'cut', kind: undefined };

export type RulePass = (text: string, constraints: Constraints) => void;

/** At each unit the first rule that matches applies, and the pass goes on after what it covered. */
export function createRulePass(rules: readonly WordRule[], units: Units, fold: Fold): RulePass {
  const triggers = rules.map(({ at }) => (at === undefined ? undefined : whole(at)));
  const patterns = rules.map(({ match }) => (match === undefined ? undefined : startingAt(match)));
  const reasons = rules.map(({ name, action, kind }): Reason => ({ name, action, kind }));
  const toTry = units.known.table((text) => {
    const folded = fold(text);
    return text
      ? triggers.reduce((mask, at, r) => (at?.test(folded) === false ? mask : mask | (1 << r)), 0)
      : 0;
  });

  /** The unit after a match from unit `first`, or 0 unless there is one and it ends where a unit does. */
  function cover(pattern: RegExp, text: string, first: number): number {
    if (!testAt(pattern, text, units.starts[first]) || pattern.lastIndex === units.starts[first]) return 0;
    let last = first;
    while (last < units.limit - 1 && units.ends[last] < pattern.lastIndex) last++;
    const overruns = units.ends[last] < pattern.lastIndex;
    return units.types[last] !== NOTHING && (overruns || units.endsAt(text, last, pattern.lastIndex))
      ? last + 1
      : 0;
  }

  return (text, constraints) => {
    const { types, limit } = units;
    for (let i = FIRST; i < limit; i++) {
      for (let mask = toTry[types[i]]; mask !== 0; mask &= mask - 1) {
        const r = 31 - Math.clz32(mask & -mask);
        const pattern = patterns[r];
        const next = pattern ? cover(pattern, text, i) : i + 1;
        if (next === 0) continue;
        constraints.apply(reasons[r], i, next);
        i = next - 1;
        break;
      }
    }
  };
}
