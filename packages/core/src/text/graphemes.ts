// Where a cut would split a grapheme cluster (UAX #29). The test errs towards "inside" in a few rare cases.

const EXTEND = String.raw`\p{Grapheme_Extend}\p{Mc}\p{Emoji_Modifier}\u200d\u0e33\u0eb3`;
const PREPEND = String.raw`\u0600-\u0605\u06dd\u070f\u0890\u0891\u08e2\u0d4e\u{110bd}\u{110cd}\u{111c2}\u{111c3}\u{113d1}\u{1193f}\u{11941}\u{11a3a}\u{11a84}-\u{11a89}\u{11d46}\u{11f02}`;
const JAMO = String.raw`\u1100-\u11ff\ua960-\ua97c\ud7b0-\ud7fb`;
/** The scripts in which a virama ties two consonants into one cluster. */
const CONJOINING = String.raw`\u0900-\u0d7f\u1000-\u109f\u1780-\u17ff\u1a20-\u1aaf\u1b00-\u1bbf\ua980-\ua9ff\uaa60-\uaa7f\uaae0-\uaaff\uabc0-\uabff\u{10a00}-\u{10a5f}\u{11000}-\u{11fff}`;

const MAY_SHARE = new RegExp(`[${EXTEND}${PREPEND}${JAMO}\\p{Cs}]`, 'u');
/** By code unit: 1 if it may share a cluster, 2 if not, 0 if not met yet. */
const sharing = new Uint8Array(0x10000);

/** Two neighbouring code units are in different clusters unless this holds for one of them. */
export function mayShareCluster(code: number): boolean {
  // None lies below the combining marks or among the ideographs, which keeps most of the table out of the cache.
  if (code < 0x300 || (code >= 0x3100 && code < 0xa000)) return false;
  sharing[code] ||= MAY_SHARE.test(String.fromCharCode(code)) ? 1 : 2;
  return sharing[code] === 1;
}

const ONLY_EXTENDS = new RegExp(`(?!\\u200d)[${EXTEND}]`, 'u');
const CONJOINS = new RegExp(`[${CONJOINING}]`, 'u');

/**
 * A mark that joins the character before it, and binds the one after only if that `conjoins`. A run of letters and
 * such marks ends at the end of a cluster.
 */
export const onlyExtends = (character: string): boolean => ONLY_EXTENDS.test(character);
export const conjoins = (character: string): boolean => CONJOINS.test(character);

const INSIDE = new RegExp(
  [
    `(?=[${EXTEND}])`,
    `(?<=[${PREPEND}])(?=\\S)`,
    '(?<=\\u200d)(?=\\p{Extended_Pictographic})',
    `(?<=[${JAMO}])(?=[${JAMO}\\uac00-\\ud7a3])`,
    `(?<=[\\uac00-\\ud7a3])(?=[${JAMO}])`,
    `(?<=[${EXTEND}])(?=[${CONJOINING}])(?=\\p{L})`,
  ].join('|'),
  'uy',
);

const isFlagHalf = (point: number | undefined = 0): boolean => point >= 0x1f1e6 && point <= 0x1f1ff;

/** The end of the cluster that starts at `start`. */
export function clusterEnd(text: string, start: number): number {
  const next = start + 1 < text.length ? text.charCodeAt(start + 1) : 0;
  if (!mayShareCluster(text.charCodeAt(start)) && !mayShareCluster(next)) return start + 1;
  const isFlag = isFlagHalf(text.codePointAt(start)) && isFlagHalf(text.codePointAt(start + 2));
  let end = isFlag ? start + 2 : start;
  do {
    end += (text.codePointAt(end) as number) > 0xffff ? 2 : 1;
    INSIDE.lastIndex = end;
  } while (end < text.length && INSIDE.test(text));
  return end;
}

/** `index`, or the end of the cluster that it falls inside. */
export function outsideCluster(text: string, index: number): number {
  if (index >= text.length) return index;
  if (!mayShareCluster(text.charCodeAt(index - 1)) && !mayShareCluster(text.charCodeAt(index))) return index;
  INSIDE.lastIndex = index;
  return INSIDE.test(text) ? clusterEnd(text, index) : index;
}
