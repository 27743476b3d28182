// Fibonacci hashing, whose high bits are the good ones.
const GOLDEN_RATIO = 0x9e3779b1;

/** A key's first slot in a table of `2 ** (32 - shift)`. */
export const slotFor = (key: number, shift: number): number => Math.imul(key, GOLDEN_RATIO) >>> shift;

/** A key for the text from `start` to `end`. */
export function spellingKey(text: string, start: number, end: number): number {
  let key = 0;
  for (let i = start; i < end; i++) key = (Math.imul(key, GOLDEN_RATIO) + text.charCodeAt(i)) | 0;
  return key;
}
