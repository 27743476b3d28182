// The units of one window of text, as parallel arrays. Empty cells on both sides let templates look past
// the ends without a test.
//
//   index   0 … FIRST-1 │ FIRST … limit-1 │ limit … limit+FIRST-1
//   type      NOTHING   │    the units    │       NOTHING

import { clusterEnd, outsideCluster } from '../../text/graphemes.js';
import { isLineBreak, skipSpace } from '../../text/space.js';
import type { UnitSpec } from '../../types/pack.js';
import { QuickScan } from './quick-scan.js';
import { Roles, RUN, SPACE, TRAILING } from './roles.js';
import { AFFIX_SIGN, NOTHING, UnitTypes } from './unit-types.js';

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
  limit = FIRST;
  /** The first `spaceCount` of these are the units that are white space. */
  readonly spaces = new Int32Array(CELLS);
  spaceCount = 0;

  readonly known: UnitTypes;
  /** By type: 1 for an affix that is fused to the unit before it. */
  readonly affixes: Int32Array;
  private readonly roles: Roles;
  private readonly quick: QuickScan;
  private readonly spacesInWords: boolean;

  /** `types` may lie in a kernel's memory. */
  constructor(
    spec: UnitSpec,
    readonly types: Int32Array = new Int32Array(CELLS),
  ) {
    this.roles = new Roles(spec);
    this.known = new UnitTypes(spec.affix);
    this.spacesInWords = spec.spacesInWords;
    this.quick = new QuickScan(this.roles.table, this.known.stemLengths, spec.spacesInWords);
    this.affixes = this.known.table((text) => Number(spec.affix !== undefined && isAffix(text)));
  }

  /** Reads a window from `from` on. Returns where it stopped: the text's length, unless the window filled. */
  scan(text: string, from: number): number {
    const { types, quick } = this;
    const full = FIRST + WINDOW;
    if (!this.known.reserve(3 * Math.min(WINDOW, text.length - from))) quick.forget();
    this.limit = FIRST;
    this.spaceCount = 0;
    let at = skipSpace(text, from);
    while (at < text.length && this.limit < full) {
      at = quick.read(text, at, this, full);
      if (at === text.length || this.limit >= full) break;
      at = this.roleAt(text, at) === SPACE ? this.readSpace(text, at) : this.readUnit(text, at);
    }
    for (let i = 0; i < FIRST; i++) types[this.limit + i] = NOTHING;
    return at;
  }

  /** Whether a match that ends at `index` reaches the end of `unit`, or leaves only its trailing characters. */
  endsAt(text: string, unit: number, index: number): boolean {
    return this.endOfTrail(text, index) === this.ends[unit] || index === this.ends[unit];
  }

  private add(start: number, end: number, type: number): void {
    this.starts[this.limit] = start;
    this.ends[this.limit] = end;
    this.types[this.limit++] = type;
  }

  private readSpace(text: string, start: number): number {
    const end = skipSpace(text, start);
    if (end === text.length || !this.cutsAtSpace(text, start, end)) return end;
    this.spaces[this.spaceCount++] = this.limit;
    this.add(start, end, NOTHING);
    return end;
  }

  /** Reads a grapheme cluster at a time. A cluster has its first character's role. */
  private readUnit(text: string, start: number): number {
    const role = this.roleAt(text, start);
    let coreEnd = clusterEnd(text, start);
    while (role >= RUN && this.roleAt(text, coreEnd) === role) coreEnd = clusterEnd(text, coreEnd);
    const end = this.endOfTrail(text, coreEnd);
    const type = this.known.find(text, start, coreEnd);
    const stemEnd = start + this.known.stemLengths[type];
    for (let i = start + 1; i < coreEnd; i++) this.roles.of(text.charCodeAt(i));
    this.quick.teach(text, start, coreEnd, type);
    if (stemEnd > start) this.add(start, stemEnd, type + 1);
    this.add(stemEnd, end, stemEnd > start ? type + 2 : type);
    return end;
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

  private endOfTrail(text: string, from: number): number {
    let end = from;
    while (this.roleAt(text, end) === TRAILING) end = outsideCluster(text, end + 1);
    return end;
  }

  private roleAt(text: string, index: number): number {
    return index < text.length ? this.roles.of(text.codePointAt(index) as number) : SPACE;
  }
}

const isAffix = (text: string): boolean => text.startsWith(AFFIX_SIGN) && /^.\p{L}/u.test(text);
