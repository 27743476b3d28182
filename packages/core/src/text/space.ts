/** JavaScript's white space: what `\s` matches and `trim` removes. */
export function isSpace(code: number): boolean {
  if (code <= 0x20) return code === 0x20 || (code >= 0x09 && code <= 0x0d);
  if (code < 0x2000) return code === 0xa0 || code === 0x1680;
  if (code > 0x3000) return code === 0xfeff;
  return code <= 0x200a || code === 0x3000 || code === 0x202f || code === 0x205f || isLineBreak(code);
}

/** LF, VT, FF, CR, and the line and paragraph separators. */
export function isLineBreak(code: number): boolean {
  return (code >= 0x0a && code <= 0x0d) || code === 0x2028 || code === 0x2029;
}

/** The first index from `index` on that is not white space, or the text's length. */
export function skipSpace(text: string, index: number): number {
  let next = index;
  while (next < text.length && isSpace(text.charCodeAt(next))) next++;
  return next;
}

/** `end`, moved back over white space, but not past `start`. */
export function trimEnd(text: string, start: number, end: number): number {
  let last = end;
  while (last > start && isSpace(text.charCodeAt(last - 1))) last--;
  return last;
}
