import { withSpaces } from '../spacing.js';
import type { LineParser } from './layouts.js';

/** White space between words, and `_` for a space inside one. */
export const spaced: LineParser = (lines, { pack }) =>
  lines.map(({ text, ...place }) => ({
    ...place,
    words: text.split(/\s+/).map((word) => withSpaces(word, pack)),
  }));
