// A YAML file is read in NFC, like the text that its patterns meet. But NFC spells some characters as two, such
// as U+0F69, and joins or reorders marks. A range that ends in one of those would become another range.
import { TOKEN } from '../../patterns/syntax.js';

const RANGE = /(\\u\{\w+\}|\\u\w{4}|\\?.)-(\\u\{\w+\}|\\u\w{4}|\\?.)|\\?./gsu;

const characterOf = (end: string): string =>
  /^\\u\{?0*[\dA-F]{1,5}\}?$/i.test(end)
    ? String.fromCodePoint(Number.parseInt(end.replace(/[\\u{}]/g, ''), 16))
    : end;

const escaped = (end: string): string =>
  end.startsWith('\\') ? end : `\\u{${(end.codePointAt(0) as number).toString(16)}}`;

function protect(range: string, from?: string, to?: string): string {
  if (from === undefined || to === undefined) return range;
  // A mark that ranges up to a letter is the accent of a letter before it, in a file that was saved in NFD.
  const areMarks = [from, to].every((end) => /^\p{M}$/u.test(characterOf(end)));
  return [from, to].map((end) => (areMarks || end.normalize() !== end ? escaped(end) : end)).join('-');
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

/**
 * For each string of a file, as typed, that has such a range: its NFC form, and the same with the range's ends
 * as escapes. Only the compiled pattern uses the second. Fingerprints are made from the first.
 */
export function mendedRanges(data: unknown): Map<string, string> {
  const mended = new Map<string, string>();
  for (const typed of stringsIn(data)) {
    const normal = typed.normalize();
    if (normal === typed) continue;
    const safe = typed.replace(TOKEN, (token) =>
      token.startsWith('[') ? token.replace(RANGE, protect) : token,
    );
    if (safe !== typed) mended.set(normal, safe.normalize());
  }
  return mended;
}
