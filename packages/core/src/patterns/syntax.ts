import type { Pattern } from '../types/pack.js';

/** One character of a match, a quantifier, or a piece of structure. The pattern is known to be valid. */
export const TOKEN =
  /\\(?:[pPu]\{[^}]*\}|u[Dd][89ABab]..\\u[Dd][C-Fc-f]..|u....|x..|c.|k<[^>]*>|\d+|.)|\[(?:\\.|[^\]])*\]|\((?:\?(?:<?[=!]|:|<[^>]*>))?|(?:[*+?]|\{[^}]*\})\??|./gsu;

export const tokensOf = (pattern: Pattern): string[] => pattern.match(TOKEN) ?? [];
