import { whole } from '../../patterns/regexps.js';
import { isSurrogate } from '../../patterns/surrogates.js';
import { conjoins, mayShareCluster, onlyExtends } from '../../text/graphemes.js';
import { isSpace } from '../../text/space.js';
import type { UnitSpec } from '../../types/pack.js';

export const SPACE = 0;
export const TRAILING = 1;
export const SINGLE = 2;
/** The role of the pack's first run; its other runs follow. */
export const RUN = 3;

// A code unit's cell in `Roles.table`:   number │ IRREGULAR │ EXTENDS │ role
// A letter of a run has a number of its own. That of a single character is its type, once the quick scan knows it.
export const ROLE = 0x7f;
/** A mark, which is regular only inside a run of its own role. */
export const EXTENDS = 0x80;
/** It may share a grapheme cluster in some other way, or has not been met yet. */
export const IRREGULAR = 0x100;
export const NUMBER_SHIFT = 9;

/** So many characters of runs get a number, which fits a byte. */
const MOST_LETTERS = 255;
const NOT_MET = IRREGULAR | ROLE;

/** What part each character plays in making units. The pack's patterns run once for each one met. */
export class Roles {
  readonly table = new Int32Array(0x10000).fill(NOT_MET);
  private readonly runs: RegExp[];
  private readonly trailing: RegExp | undefined;
  private letters = 0;

  constructor(spec: UnitSpec) {
    this.runs = spec.runs.map(whole);
    this.trailing = spec.trailing === undefined ? undefined : whole(spec.trailing);
  }

  of(point: number): number {
    if (point > 0xffff || isSurrogate(point)) return this.classify(point);
    if (this.table[point] === NOT_MET) this.table[point] = this.cellFor(point);
    return this.table[point] & ROLE;
  }

  private classify(point: number): number {
    const character = String.fromCodePoint(point);
    if (isSpace(point)) return SPACE;
    const run = this.runs.findIndex((pattern) => pattern.test(character));
    return this.trailing?.test(character) ? TRAILING : run < 0 ? SINGLE : RUN + run;
  }

  private cellFor(code: number): number {
    const character = String.fromCharCode(code);
    const role = this.classify(code);
    const isMark = onlyExtends(character);
    if (conjoins(character) || (mayShareCluster(code) && !isMark)) return role | IRREGULAR;
    if (role >= RUN && this.letters === MOST_LETTERS) return role | IRREGULAR;
    return role | (isMark ? EXTENDS : 0) | (role >= RUN ? ++this.letters << NUMBER_SHIFT : 0);
  }
}
