// A weight is three integers (B, M and E, against S) in one double, so one addition sums all three:
//
//   bit 51 ── E ── 34 ── M ── 17 ── B ── 0

const FIELD = 2 ** 17;
const PER_FIELD = 2 ** -17;
const PER_TWO_FIELDS = 2 ** -34;

/** A unit's weights for one tag must sum to less than this. */
export const LARGEST_SUM = 2 ** 16;

export const pack = (b: number, m: number, e: number): number => b + FIELD * (m + FIELD * e);

/** What a sum starts from, so that no field is ever negative. */
export const ZERO = pack(LARGEST_SUM, LARGEST_SUM, LARGEST_SUM);

export const scoreOfB = (sum: number): number => (sum & 0x1ffff) - LARGEST_SUM;
export const scoreOfM = (sum: number): number => ((sum * PER_FIELD) & 0x1ffff) - LARGEST_SUM;
export const scoreOfE = (sum: number): number => ((sum * PER_TWO_FIELDS) | 0) - LARGEST_SUM;
