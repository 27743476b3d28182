import type { WordRule } from '../../types/pack.js';
import { CELLS, FIRST, type Units } from '../units/scanner.js';
import { CUT, FREE, JOIN } from '../units/tags.js';
import { NOTHING } from '../units/unit-types.js';

/** What the rules have settled in a window. Cell `i` is about the gap before unit `i`. */
export class Constraints {
  readonly gaps = new Uint8Array(CELLS);
  /** The rule that settled each gap that is not `FREE`. */
  readonly reasons: Reason[] = new Array(CELLS).fill(SPACE_REASON);

  /** Frees every gap but those at white space and at the window's ends. */
  reset({ types, limit }: Units): void {
    const { gaps, reasons } = this;
    for (let i = FIRST; i <= limit; i++) {
      gaps[i] = FREE;
      if (types[i] !== NOTHING && types[i - 1] !== NOTHING) continue;
      gaps[i] = CUT;
      reasons[i] = SPACE_REASON;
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
