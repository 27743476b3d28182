// The best legal tag sequence. A word starts only after one ends, so each tag has two predecessors:
//
//   E or S → B      B or M → M      B or M → E      E or S → S
//
// and one bit records which of them won. `x >> 31` is all ones if x is negative, which picks the larger of
// two scores without a branch for the processor to mispredict.
import { scoreOfB, scoreOfE, scoreOfM } from './packed.js';
import { B, CUT, E, JOIN, M, S } from './tags.js';
import { FIRST } from './units.js';

const FORBIDDEN = -(2 ** 28);

/** Writes a tag for each unit below `limit`. `transitions` has the weight of a pair at `4 * first + second`. */
export function viterbi(
  scores: Float64Array,
  gaps: Uint8Array,
  transitions: Int32Array,
  limit: number,
  tags: Uint8Array,
): void {
  const [bm, be, mm, me] = [
    transitions[4 * B + M],
    transitions[4 * B + E],
    transitions[4 * M + M],
    transitions[4 * M + E],
  ];
  const [eb, es, sb, ss] = [
    transitions[4 * E + B],
    transitions[4 * E + S],
    transitions[4 * S + B],
    transitions[4 * S + S],
  ];
  // The line is taken to follow a word of one unit.
  let b = FORBIDDEN;
  let m = FORBIDDEN;
  let e = FORBIDDEN;
  let s = 0;
  for (let i = FIRST; i < limit; i++) {
    const toB = (e + eb - s - sb) | 0;
    const toM = (b + bm - m - mm) | 0;
    const toE = (b + be - m - me) | 0;
    const toS = (e + es - s - ss) | 0;
    tags[i] = ((toB >>> 31) << B) | ((toM >>> 31) << M) | ((toE >>> 31) << E) | ((toS >>> 31) << S);
    const packed = scores[i];
    const nextB = (e + eb - (toB & (toB >> 31)) + scoreOfB(packed)) | 0;
    const nextM = (b + bm - (toM & (toM >> 31)) + scoreOfM(packed)) | 0;
    const nextE = (b + be - (toE & (toE >> 31)) + scoreOfE(packed)) | 0;
    const nextS = (e + es - (toS & (toS >> 31))) | 0;
    // Scores are kept relative to a tag that is allowed here, so that they stay small.
    const gap = gaps[i];
    const level = gap === JOIN ? nextE : nextS;
    b = gap === JOIN ? FORBIDDEN : (nextB - level) | 0;
    s = gap === JOIN ? FORBIDDEN : 0;
    m = gap === CUT ? FORBIDDEN : (nextM - level) | 0;
    e = gap === CUT ? FORBIDDEN : (nextE - level) | 0;
  }
  for (let i = limit - 1, tag = e >= s ? E : S; i >= FIRST; i--) {
    const secondWon = (tags[i] >> tag) & 1;
    tags[i] = tag;
    tag = (tag === B || tag === S ? E : B) + secondWon;
  }
}
