// The best legal tag sequence. A word starts only after one ends, so each tag has two predecessors:
//
//   E or S → B      B or M → M      B or M → E      E or S → S
//
// The four tags' scores are the lanes of one vector, and a byte for each unit has two bits for each tag: the
// predecessor that won.
import { B, Cells, CUT, E, FIRST, get, JOIN, M, S } from './cells';

const FORBIDDEN = -(1 << 28);
/** E before S and B, and B before E and M. The second predecessor is always the tag after the first. */
const FIRST_PREDECESSORS = 0b10000010;

/** Leaves each unit's bits in `tags`, and returns the last unit's tag. */
function forward(scores: usize, gaps: usize, t: Cells, tags: usize, limit: i32): i32 {
  const afterFirst = i32x4(get(t, 4 * E + B), get(t, 4 * B + M), get(t, 4 * B + E), get(t, 4 * E + S));
  const afterSecond = i32x4(get(t, 4 * S + B), get(t, 4 * M + M), get(t, 4 * M + E), get(t, 4 * S + S));
  // The gap that rules out each tag.
  const refusedBy = i32x4(JOIN, CUT, CUT, JOIN);
  const forbidden = i32x4.splat(FORBIDDEN);
  // The line is taken to follow a word of one unit.
  let best = i32x4(FORBIDDEN, FORBIDDEN, FORBIDDEN, 0);
  for (let i = FIRST; i < limit; i++) {
    const first = i32x4.add(v128.shuffle<i32>(best, best, E, B, B, E), afterFirst);
    const second = i32x4.add(v128.shuffle<i32>(best, best, S, M, M, S), afterSecond);
    store<u8>(tags + i, FIRST_PREDECESSORS | (i16x8.bitmask(i32x4.gt_s(second, first)) & 0b01010101));
    // Scores are kept relative to the better of E and S, one of which is always allowed, so that they stay small.
    const level = i32x4.max_s(
      v128.shuffle<i32>(best, best, E, E, E, E),
      v128.shuffle<i32>(best, best, S, S, S, S),
    );
    const next = i32x4.add(i32x4.max_s(first, second), i32x4.sub(v128.load16x4_s(scores + 8 * i), level));
    best = v128.bitselect(forbidden, next, i32x4.eq(i32x4.splat(load<u8>(gaps + i)), refusedBy));
  }
  return select(E, S, i32x4.extract_lane(best, E) >= i32x4.extract_lane(best, S));
}

function forwardOneByOne(scores: usize, gaps: usize, t: Cells, tags: usize, limit: i32): i32 {
  let b = FORBIDDEN;
  let m = FORBIDDEN;
  let e = FORBIDDEN;
  let s = 0;
  for (let i = FIRST; i < limit; i++) {
    const level = max(e, s);
    const gap = load<u8>(gaps + i);
    let bits = FIRST_PREDECESSORS;
    const opened = b;
    const continued = m;
    const ended = e;
    const single = s;
    for (let tag = 0; tag < 4; tag++) {
      const starts = tag === B || tag === S;
      const first = starts ? ended + get(t, 4 * E + tag) : opened + get(t, 4 * B + tag);
      const second = starts ? single + get(t, 4 * S + tag) : continued + get(t, 4 * M + tag);
      const isRefused = gap === (starts ? JOIN : CUT);
      const best = isRefused
        ? FORBIDDEN
        : max(first, second) + (load<i16>(scores + 8 * i + 2 * tag) as i32) - level;
      bits |= i32(second > first) << (2 * tag);
      if (tag === B) b = best;
      else if (tag === M) m = best;
      else if (tag === E) e = best;
      else s = best;
    }
    store<u8>(tags + i, bits);
  }
  return e >= s ? E : S;
}

/** `transitions` has the weight of a pair of tags at `4 * first + second`. `gaps` and `tags` are bytes. */
export function viterbi(scores: usize, gaps: usize, transitions: Cells, tags: usize, limit: i32): void {
  let tag = ASC_FEATURE_SIMD
    ? forward(scores, gaps, transitions, tags, limit)
    : forwardOneByOne(scores, gaps, transitions, tags, limit);
  for (let i = limit - 1; i >= FIRST; i--) {
    const predecessors: i32 = load<u8>(tags + i);
    store<u8>(tags + i, tag);
    tag = (predecessors >> (2 * tag)) & 3;
  }
}
