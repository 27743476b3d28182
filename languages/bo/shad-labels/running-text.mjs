// The text that the positions count in: a corpus file as a reader would see it, on one line.

const TSHEG = '\u0F0B';
const SHAD = '\u0F0D';
/** The one letter that keeps its tsheg before a shad. */
const NGA = '\u0F44';
const ENDS_SYLLABLE = /[\u0F40-\u0FBC]$/;
const STARTS_SYLLABLE = /^[\u0F40-\u0FBC]/;
/** A hyphen before the letter 'a, ra or sa, with which the fused affixes start. */
const BEFORE_AFFIX = /(?<!\u0F0B)\s*-(?=[\u0F60\u0F62\u0F66])/g;

/** What a writer puts between two of Nanhai's words. */
function between(left, right) {
  if (left.endsWith(SHAD)) return ' ';
  if (ENDS_SYLLABLE.test(left) && STARTS_SYLLABLE.test(right)) return TSHEG;
  return left.endsWith(NGA) && right.startsWith(SHAD) ? TSHEG : '';
}

const tokensOf = (file) => file.split(/\s+/).filter(Boolean);

/** Nanhai parts words by spaces, drops their last tsheg, and writes a fused affix after a hyphen. */
export function fromNanhai(file) {
  const words = tokensOf(file.replace(BEFORE_AFFIX, ''));
  return words.map((word, i) => (i > 0 ? between(words[i - 1], word) : '') + word).join('');
}

/** The Classical corpus keeps its annotations apart, so only its white space changes. */
export const fromClassical = (file) => tokensOf(file).join(' ');
