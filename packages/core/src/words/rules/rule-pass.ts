import { startingAt, testAt, whole } from '../../patterns/regexps.js';
import type { Fold } from '../../text/fold.js';
import type { WordRule } from '../../types/pack.js';
import { CELLS, FIRST, type Units } from '../units/scanner.js';
import { NOTHING } from '../units/unit-types.js';
import type { Constraints, Reason } from './constraints.js';

/** One bit of a 32-bit mask each. */
export const MOST_RULES = 31;

export type RulePass = (text: string, constraints: Constraints) => void;

/** At each unit the first rule that matches applies, and the pass goes on after what it covered. */
export function createRulePass(rules: readonly WordRule[], units: Units, fold: Fold): RulePass {
  const patterns = rules.map(({ match }) => (match === undefined ? undefined : startingAt(match)));
  const reasons = rules.map(({ name, action, kind }): Reason => ({ name, action, kind }));

  /** By type, a bit for each rule whose pattern under `key` lets it through. Empty text passes only an absent `next`. */
  function masksFor(key: 'at' | 'next'): Int32Array {
    const tests = rules.map((rule) => (rule[key] === undefined ? undefined : whole(rule[key])));
    return units.known.table((text) => {
      const folded = fold(text);
      const passes = (test: RegExp | undefined): boolean =>
        text === '' ? key === 'next' && !test : (test?.test(folded) ?? true);
      return tests.reduce((mask, test, r) => (passes(test) ? mask | (1 << r) : mask), 0);
    });
  }

  const toTry = masksFor('at');
  const asNext = masksFor('next');

  /** The unit after a match from unit `first`, or 0 unless there is one and it ends where a unit does. */
  function cover(pattern: RegExp, text: string, first: number): number {
    if (!testAt(pattern, text, units.starts[first])) return 0;
    const end = pattern.lastIndex;
    if (end === units.starts[first]) return 0;
    let last = first;
    while (last < units.limit - 1 && units.ends[last] < end) last++;
    const overruns = units.ends[last] < end;
    return units.types[last] !== NOTHING && (overruns || units.endsAt(text, last, end)) ? last + 1 : 0;
  }

  const worthTrying = new Int32Array(CELLS);

  /** Lists the units that some rule may start at, and returns how many there are. That is too random to branch on. */
  function listUnits(types: Int32Array, limit: number): number {
    let count = 0;
    for (let i = FIRST; i < limit; i++) {
      worthTrying[count] = i;
      count += (~toTry[types[i]] + 1) >>> 31;
    }
    return count;
  }

  return (text, constraints) => {
    const { starts, ends, types, limit } = units;
    const count = listUnits(types, limit);
    for (let k = 0, covered = 0; k < count; k++) {
      const i = worthTrying[k];
      if (i < covered) continue;
      const touching = starts[i + 1] === ends[i] ? types[i + 1] : NOTHING;
      for (let mask = toTry[types[i]] & asNext[touching]; mask !== 0; mask &= mask - 1) {
        const r = 31 - Math.clz32(mask & -mask);
        const pattern = patterns[r];
        covered = pattern ? cover(pattern, text, i) : i + 1;
        if (covered === 0) continue;
        constraints.apply(reasons[r], i, covered);
        break;
      }
    }
  };
}
