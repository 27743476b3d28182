// The formats with a sentence to a line, and how to tell them apart.
import type { Pack } from '@tsheg/core';
import { areUnspacedWords, shareOf, withSpaces } from '../spacing.js';
import type { Line, LineParser, Reading } from './layouts.js';
import { barred, slashed } from './parted.js';
import { spaced } from './spaced.js';
import { tagged } from './tagged.js';

export type LineFormat = 'lines' | 'spaced' | 'tagged' | 'barred' | 'slashed';

export const LINE_PARSERS: Record<LineFormat, LineParser> = {
  /** Sentences alone, with no words marked. */
  lines: (lines) => [...lines],
  spaced,
  tagged,
  barred,
  slashed,
};

const SAMPLED_LINES = 200;
const SAMPLED_CHARACTERS = 2000;

/** In running text, a mark that is not a separator is far rarer than one in this many characters. */
const LONGEST_MEAN_WORD = 14;

function isPartedBy(mark: string, texts: readonly string[]): boolean {
  // Dates, fractions and web addresses have slashes of their own.
  const pieces = texts.map((text) => text.replace(/\w+:\/\/\S+|\d\/(?=\d)/g, '').split(mark));
  const length = texts.reduce((sum, text) => sum + text.length, 0);
  const marks = pieces.flat().length - texts.length;
  const mayLackMarks = (text: string): boolean => text.length <= LONGEST_MEAN_WORD;
  const marked = shareOf([...texts.keys()], (i) => pieces[i].length > 1 || mayLackMarks(texts[i]));
  return marks >= 2 && marked >= 0.8 && length / (marks + texts.length) <= LONGEST_MEAN_WORD;
}

function isTagged(tokens: readonly string[]): boolean {
  const hasTag = (token: string): boolean => /^(?:.[^/]*|[\d/]+)\/[A-Za-z]\w*(?:\]\w+)?$/.test(token);
  const words = tokens.filter((token) => !/^(\p{P}+)\/\1$/u.test(token));
  return tokens.length >= 3 && shareOf(words, hasTag) >= 0.8;
}

function hasSpacedWords(tokens: readonly string[], lines: number, pack: Pack): boolean {
  if (!pack.words) return false;
  const joined = tokens.filter((token) => withSpaces(token, pack) !== token).length;
  if (joined >= Math.max(2, 0.05 * tokens.length)) return true;
  return tokens.length >= 2 * lines && areUnspacedWords(tokens, pack);
}

export function guessLineFormat(lines: readonly Line[], { pack, level }: Reading): LineFormat {
  // From all over the file, which may open with titles.
  const step = Math.ceil(lines.length / SAMPLED_LINES);
  const texts = lines.filter((_, i) => i % step === 0).map(({ text }) => text.slice(0, SAMPLED_CHARACTERS));
  const tokens = texts.flatMap((text) => text.match(/\S+/g) ?? []);
  if (isTagged(tokens)) return 'tagged';
  if (isPartedBy('|', texts)) return 'barred';
  if (isPartedBy('/', texts)) return 'slashed';
  return level === 'words' || hasSpacedWords(tokens, texts.length, pack) ? 'spaced' : 'lines';
}
