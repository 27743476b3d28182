import { whole } from '../../patterns/regexps.js';
import { mayShareCluster } from '../../text/graphemes.js';
import { isSpace } from '../../text/space.js';
import type { UnitSpec } from '../../types/pack.js';

export const SPACE = 0;
export const TRAILING = 1;
export const SINGLE = 2;
/** The role of the pack's first run; its other runs follow. */
export const RUN = 3;
/** The character may share a grapheme cluster with a neighbour, so the scanner must take its slow path. */
export const CLUSTERS = 0x80;
/** Half of a surrogate pair, or a character not met yet: ask `Roles.of`. It has the `CLUSTERS` bit. */
export const ASK = 0xff;

/** What part each character plays in making units. The pack's patterns run once for each one met. */
export class Roles {
  readonly table = new Uint8Array(0x10000).fill(ASK);
  private readonly runs: RegExp[];
  private readonly trailing: RegExp | undefined;

  constructor(spec: UnitSpec) {
    this.runs = spec.runs.map(whole);
    this.trailing = spec.trailing === undefined ? undefined : whole(spec.trailing);
  }

  of(point: number): number {
    const isTabled = point < 0xd800 || (point > 0xdfff && point <= 0xffff);
    if (isTabled && this.table[point] !== ASK) return this.table[point];
    const role = this.classify(point);
    if (isTabled) this.table[point] = role;
    return role;
  }

  private classify(point: number): number {
    const character = String.fromCodePoint(point);
    if (isSpace(point)) return SPACE;
    const run = this.runs.findIndex((pattern) => pattern.test(character));
    const role = this.trailing?.test(character) ? TRAILING : run < 0 ? SINGLE : RUN + run;
    return mayShareCluster(character.charCodeAt(0)) ? role | CLUSTERS : role;
  }
}
