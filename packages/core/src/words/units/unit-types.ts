// Everything that depends only on a unit's spelling is worked out once, by the pack's patterns, and kept
// under a small integer: the unit's type. The hot loops then know nothing of strings or of languages.
//
//   slots     hash of the spelling → type, with linear probing
//   spelling  type → its code units in `pool`, to confirm a match
//   tables    type → an attribute's value id, a dictionary id, the rules to try …
import { slotFor, spellingKey } from '../../features/hashing.js';
import { outsideCluster } from '../../text/graphemes.js';

/** The type of white space that cuts, and of whatever lies beyond the text. */
export const NOTHING = 0;
/** A longer unit is known by this many of its first code units. */
const LONGEST_SPELLING = 64;
/** Marks an affix off from a free unit that is spelt the same. */
export const AFFIX_SIGN = '-';

export const CAPACITY = 1 << 16;
const SLOT_BITS = 17;

type Visit = (text: string, type: number) => void;

export class UnitTypes {
  /** Each type's text without its trailing characters. */
  readonly texts: string[] = [''];
  /** For a run with a fused affix, the length of the stem, else 0. The next two types are its two parts. */
  readonly stemLengths = new Uint8Array(CAPACITY);

  private readonly slots = new Int32Array(1 << SLOT_BITS);
  private readonly spelling = new Int32Array(CAPACITY + 1);
  private pool = new Uint16Array(1 << 14);
  private readonly watchers: Visit[] = [];
  private readonly affix: RegExp | undefined;

  constructor(affix: string | undefined) {
    this.affix = affix === undefined ? undefined : new RegExp(`(?:${affix})$`, 'u');
  }

  /** Visits every type, from now on. */
  watch(visit: Visit): void {
    this.texts.forEach(visit);
    this.watchers.push(visit);
  }

  /** Makes a table that holds `compute` of every type's text. */
  table(
    compute: (text: string, type: number) => number,
    cells: Int32Array = new Int32Array(CAPACITY),
  ): Int32Array {
    this.watch((text, type) => {
      cells[type] = compute(text, type);
    });
    return cells;
  }

  /** Like `table`, for strings. */
  strings(compute: (text: string) => string): (type: number) => string {
    const results: string[] = [];
    this.watch((text, type) => {
      results[type] = compute(text);
    });
    return (type) => results[type];
  }

  /** A table whose cells are equal for types that `fold` makes equal. */
  firstAlike(fold: (text: string) => string): Int32Array {
    const firsts = new Map<string, number>();
    return this.table((text, type) => {
      // Type 1 is made first, and again whenever all have been forgotten.
      if (type === 1) firsts.clear();
      const folded = fold(text);
      if (folded !== '' && !firsts.has(folded)) firsts.set(folded, type);
      return firsts.get(folded) ?? NOTHING;
    });
  }

  /** Forgets all types if `more` might not fit, which only ever costs time. Returns whether they were kept. */
  reserve(more: number): boolean {
    if (this.texts.length + more <= CAPACITY) return true;
    this.texts.length = 1;
    this.slots.fill(0);
    this.stemLengths.fill(0);
    return false;
  }

  /** The type of `text.slice(start, end)`. */
  find(text: string, start: number, end: number): number {
    const { slots, spelling, pool } = this;
    const length = Math.min(end - start, LONGEST_SPELLING);
    const first = slotFor(spellingKey(text, start, start + length), 32 - SLOT_BITS);
    for (let slot = first; ; slot = (slot + 1) & ((1 << SLOT_BITS) - 1)) {
      const type = slots[slot];
      if (type === 0) {
        slots[slot] = this.learn(text, start, length);
        return slots[slot];
      }
      const at = spelling[type];
      if (spelling[type + 1] - at !== length) continue;
      let same = 0;
      while (same < length && pool[at + same] === text.charCodeAt(start + same)) same++;
      if (same === length) return type;
    }
  }

  private learn(text: string, start: number, length: number): number {
    const at = this.spelling[this.texts.length];
    if (at + length > this.pool.length) {
      const larger = new Uint16Array(2 * this.pool.length);
      larger.set(this.pool);
      this.pool = larger;
    }
    const codes: number[] = [];
    for (let i = 0; i < length; i++) codes.push(text.charCodeAt(start + i));
    this.pool.set(codes, at);
    // A fresh string, because a slice would keep the caller's whole text alive.
    const unit = String.fromCharCode(...codes);
    const type = this.add(unit, at + length);
    const stem = length < LONGEST_SPELLING ? (this.affix?.exec(unit)?.index ?? 0) : 0;
    if (stem > 0 && stem < length && outsideCluster(unit, stem) === stem) {
      this.stemLengths[type] = stem;
      this.add(unit.slice(0, stem), at + length);
      this.add(AFFIX_SIGN + unit.slice(stem), at + length);
    }
    return type;
  }

  private add(text: string, spellingEnd: number): number {
    const type = this.texts.push(text) - 1;
    this.spelling[type + 1] = spellingEnd;
    for (const visit of this.watchers) visit(text, type);
    return type;
  }
}
