import type { WordRule } from '../../types/pack.js';
import { CELLS, FIRST, type Units } from '../units/scanner.js';
import { CUT, FREE, JOIN } from '../units/tags.js';

/** What the rules have settled in a window. Cell `i` is about the gap before unit `i`. */
export class Constraints {
  /** The rule that settled each gap that is not `FREE`. */
  readonly reasons: Reason[] = new Array(CELLS).fill(SPACE_REASON);

  /** The gaps, four to a cell. */
  private readonly fours: Int32Array;

  constructor(readonly gaps: Uint8Array = new Uint8Array(CELLS)) {
    this.fours = new Int32Array(gaps.buffer, gaps.byteOffset, CELLS / 4);
  }

  /** Frees every gap but those at white space and at the window's ends. */
  reset({ spaces, spaceCount, limit }: Units): void {
    const { fours } = this;
    for (let i = FIRST >> 2; i <= limit >> 2; i++) fours[i] = FREE;
    this.set(FIRST, CUT, SPACE_REASON);
    this.set(limit, CUT, SPACE_REASON);
    for (let space = 0; space < spaceCount; space++)
      this.apply(SPACE_REASON, spaces[space], spaces[space] + 1);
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
