/** Gives a whole number below a limit. */
export type Random = (limit: number) => number;

/**
 * A seed always gives the same sequence, so that an experiment repeats exactly.
 * It is a Weyl sequence put through MurmurHash3's finaliser.
 */
export function createRandom(seed = 0): Random {
  let state = seed;
  return (limit) => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * limit);
  };
}
