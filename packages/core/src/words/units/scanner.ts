// The units of one window of text, as parallel arrays. Empty cells on both sides let templates look past
// the ends without a test.
//
//   index   0 … FIRST-1 │ FIRST … limit-1 │ limit … limit+FIRST-1
//   type      NOTHING   │    the units    │       NOTHING

import { clusterEnd, outsideCluster } from '../../text/graphemes.js';
import { isLineBreak, skipSpace } from '../../text/space.js';
import type { UnitSpec } from '../../types/pack.js';
import { ASK, CLUSTERS, Roles, RUN, SINGLE, SPACE, TRAILING } from './roles.js';
import { AFFIX_SIGN, extendHash, hashOf, LONGEST_SPELLING, NOTHING, UnitTypes } from './unit-types.js';

/** How far a template may look, in units. */
export const FARTHEST = 4;
export const FIRST = 2 * FARTHEST;
/** A longer line is read a window at a time, so that memory does not grow with it. */
export const WINDOW = 1 << 14;
/** The length of an array with a cell for each unit. The slack keeps such arrays out of each other's cache sets. */
export const CELLS = WINDOW + 2 * FIRST + 96;

export class Units {
  readonly starts = new Int32Array(CELLS);
  readonly ends = new Int32Array(CELLS);
  readonly types = new Int32Array(CELLS);
  limit = FIRST;

  readonly known: UnitTypes;
  /** By type: 1 for an affix that is fused to the unit before it. */
  readonly affixes: Int32Array;
  private readonly roles: Roles;
  private readonly spacesInWords: boolean;

  constructor(spec: UnitSpec) {
    this.roles = new Roles(spec);
    this.known = new UnitTypes(spec.affix);
    this.spacesInWords = spec.spacesInWords;
    this.affixes = this.known.table((text) => Number(spec.affix !== undefined && isAffix(text)));
  }

  /** Reads a window from `from` on. Returns where it stopped: the text's length, unless the window filled. */
  scan(text: string, from: number): number {
    const { starts, ends, types, known, roles } = this;
    const { singles, stemLengths } = known;
    const { table } = roles;
    const length = text.length;
    known.reserve(3 * Math.min(WINDOW, length - from));
    let limit = FIRST;
    let at = skipSpace(text, from);
    while (at < length && limit < FIRST + WINDOW) {
      const start = at;
      const code = text.charCodeAt(at++);
      const role = table[code] === ASK ? roles.of(text.codePointAt(start) as number) : table[code];
      if (role === SPACE) {
        at = skipSpace(text, at);
        if (at === length || !this.cutsAtSpace(text, start, at)) continue;
        starts[limit] = start;
        ends[limit] = at;
        types[limit++] = NOTHING;
        continue;
      }
      let hash = extendHash(0, code);
      let next = SPACE;
      for (; at < length; at++) {
        const following = text.charCodeAt(at);
        next = table[following];
        if (role < RUN || (next & ~CLUSTERS) !== role) break;
        hash = extendHash(hash, following);
        next = SPACE;
      }
      const isIrregular = (role | next) & CLUSTERS;
      if (isIrregular) {
        at = this.endOfRun(text, start, role & ~CLUSTERS);
        next = TRAILING;
      }
      if (isIrregular || at - start > LONGEST_SPELLING) hash = hashOf(text, start, at);
      const isSingle = role === SINGLE && at === start + 1;
      let type = (isSingle && singles[code]) || known.find(text, start, at, hash);
      if (isSingle) singles[code] = type;
      starts[limit] = start;
      if (stemLengths[type] > 0) {
        ends[limit] = starts[limit + 1] = start + stemLengths[type];
        types[limit++] = type + 1;
        type += 2;
      }
      if (next === TRAILING) at = this.endOfTrail(text, at);
      ends[limit] = at;
      types[limit++] = type;
      if (next !== SINGLE) continue;
      const count = this.readSingles(text, at, limit);
      at += count;
      limit += count;
    }
    for (let i = 0; i < FIRST; i++) types[limit + i] = NOTHING;
    this.limit = limit;
    return at;
  }

  /** Whether a match that ends at `index` reaches the end of `unit`, or leaves only its trailing characters. */
  endsAt(text: string, unit: number, index: number): boolean {
    return this.endOfTrail(text, index) === this.ends[unit] || index === this.ends[unit];
  }

  /**
   * The quick way through characters that are units alone. One is sure to be whole if the next is such a
   * character too. Returns how many it read.
   */
  private readSingles(text: string, from: number, limit: number): number {
    const { starts, ends, types } = this;
    const { singles } = this.known;
    const most = Math.min(text.length - 1 - from, FIRST + WINDOW - limit);
    let count = 0;
    for (let type = singles[text.charCodeAt(from)]; type !== 0 && count < most; count++) {
      const next = singles[text.charCodeAt(from + count + 1)];
      if (next === 0) break;
      starts[limit + count] = from + count;
      ends[limit + count] = from + count + 1;
      types[limit + count] = type;
      type = next;
    }
    return count;
  }

  /** A tab parts columns, so it cuts even where a space need not. A wrapped line may break inside any word. */
  private cutsAtSpace(text: string, start: number, end: number): boolean {
    let isWrap = false;
    for (let i = start; i < end; i++) {
      if (text.charCodeAt(i) === 0x09) return true;
      isWrap ||= isLineBreak(text.charCodeAt(i));
    }
    if (this.spacesInWords || !isWrap) return !this.spacesInWords;
    // Between two runs of one kind, and within ASCII, the break stands for a space.
    const role = this.roleAt(text, start - 1);
    return (
      (role >= RUN && role === this.roleAt(text, end)) ||
      (text.charCodeAt(start - 1) | text.charCodeAt(end)) < 0x80
    );
  }

  /** The slow way to a unit's end, a grapheme cluster at a time. A cluster has its first character's role. */
  private endOfRun(text: string, start: number, role: number): number {
    let end = clusterEnd(text, start);
    while (role >= RUN && this.roleAt(text, end) === role) end = clusterEnd(text, end);
    return end;
  }

  private endOfTrail(text: string, from: number): number {
    let end = from;
    while (this.roleAt(text, end) === TRAILING) {
      end++;
      if (end < text.length && this.roles.table[text.charCodeAt(end)] & CLUSTERS)
        end = outsideCluster(text, end);
    }
    return end;
  }

  private roleAt(text: string, index: number): number {
    return index < text.length ? this.roles.of(text.codePointAt(index) as number) & ~CLUSTERS : SPACE;
  }
}

const isAffix = (text: string): boolean => text.startsWith(AFFIX_SIGN) && /^.\p{L}/u.test(text);
