// Sums the weights of every template at every unit. A row holds the weights of one, two or four templates, for
// as many units in a row. src/words/features/template-groups.ts draws that.
import { Cells, FIRST, get } from './cells';
import { findRows } from './keys';

/** Four 16-bit scores: B, M, E and, always 0, S. */
const WEIGHT_BYTES = 8;
/** The first unit whose row can reach the window. */
const EARLIEST = FIRST - 3;

/** The fields are in the order in which src/words/features/scorer.ts writes them. */
@unmanaged
class Plan {
  sums: usize;
  sumCount: i32;
  /** Three lists, end to end, of each group's rows by unit: those with four weights, with two, and with one. */
  fours: Cells;
  twos: Cells;
  ones: Cells;
  end: Cells;
  /** It starts with the bias, in the cells of unit 0. */
  scores: usize;
}

/** The scores of two units: each has the low half of its own sum and the high half of the sum before it. */
function twoScores(before: v128, first: v128, second: v128): v128 {
  return i16x8.add(v128.shuffle<i64>(first, second, 0, 2), v128.shuffle<i64>(before, first, 1, 3));
}

/** Takes four units at a time, a to d. A row of four also reaches the sum two units on, so e and f are carried. */
function addWeights(plan: Plan, limit: i32): void {
  const scores = plan.scores;
  const twos = plan.twos;
  const ones = plan.ones;
  const end = plan.end;
  let before = v128.load64_zero(scores);
  let e = before;
  let f = before;
  for (let unit = EARLIEST; unit < limit; unit += 4) {
    let a = e;
    let b = f;
    // The bias.
    let c = v128.load64_zero(scores);
    let d = c;
    let group = plan.fours;
    for (e = f = c; group < twos; group += 4) {
      const rows = load<i32>(group) + 4 * unit;
      let row = load<i32>(rows, 0);
      a = i16x8.add(a, v128.load(row));
      c = i16x8.add(c, v128.load(row, 16));
      row = load<i32>(rows, 4);
      b = i16x8.add(b, v128.load(row));
      d = i16x8.add(d, v128.load(row, 16));
      row = load<i32>(rows, 8);
      c = i16x8.add(c, v128.load(row));
      e = i16x8.add(e, v128.load(row, 16));
      row = load<i32>(rows, 12);
      d = i16x8.add(d, v128.load(row));
      f = i16x8.add(f, v128.load(row, 16));
    }
    for (; group < ones; group += 4) {
      const rows = load<i32>(group) + 4 * unit;
      a = i16x8.add(a, v128.load(load<i32>(rows, 0)));
      b = i16x8.add(b, v128.load(load<i32>(rows, 4)));
      c = i16x8.add(c, v128.load(load<i32>(rows, 8)));
      d = i16x8.add(d, v128.load(load<i32>(rows, 12)));
    }
    for (; group < end; group += 4) {
      const rows = load<i32>(group) + 4 * unit;
      a = i16x8.add(a, v128.load64_zero(load<i32>(rows, 0)));
      b = i16x8.add(b, v128.load64_zero(load<i32>(rows, 4)));
      c = i16x8.add(c, v128.load64_zero(load<i32>(rows, 8)));
      d = i16x8.add(d, v128.load64_zero(load<i32>(rows, 12)));
    }
    v128.store(scores + WEIGHT_BYTES * unit, twoScores(before, a, b));
    v128.store(scores + WEIGHT_BYTES * unit, twoScores(b, c, d), 16);
    before = d;
  }
}

function addWeightsOneByOne(plan: Plan, limit: i32): void {
  const scores = plan.scores;
  const twos = plan.twos;
  const ones = plan.ones;
  const end = plan.end;
  for (let unit = FIRST; unit < limit; unit++) {
    let b: i32 = load<i16>(scores, 0);
    let m: i32 = load<i16>(scores, 2);
    let e: i32 = load<i16>(scores, 4);
    for (let group = plan.fours; group < end; group += 4) {
      const rows = load<i32>(group);
      for (let k = group < twos ? 3 : i32(group < ones); k >= 0; k--) {
        const weight = get(rows, unit - k) + WEIGHT_BYTES * k;
        const both = load<i32>(weight);
        // Only the low 16 bits of a sum are kept.
        b += both;
        m += both >> 16;
        e += load<i32>(weight, 4);
      }
    }
    store<i16>(scores + WEIGHT_BYTES * unit, b, 0);
    store<i16>(scores + WEIGHT_BYTES * unit, m, 2);
    store<i16>(scores + WEIGHT_BYTES * unit, e, 4);
  }
}

export function score(plan: Plan, limit: i32): void {
  findRows(plan.sums, plan.sumCount, limit);
  if (ASC_FEATURE_SIMD) addWeights(plan, limit);
  else addWeightsOneByOne(plan, limit);
}
