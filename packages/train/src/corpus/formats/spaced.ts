import { byLine, type Parser } from './layouts.js';

/** `_` between two letters or digits is a space inside a word, as `tsheg words` writes it. */
export const spaced: Parser = byLine((content) => ({
  words: content.split(/\s+/).map((word) => word.replace(/(?<=[\p{L}\p{M}\p{N}.])_(?=[\p{L}\p{N}])/gu, '\v')),
}));
