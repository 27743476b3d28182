import type { Pattern } from '../types/pack.js';

/** One character of a match, a quantifier, or a piece of structure. The pattern is known to be valid. */
export const TOKEN =
  /\\(?:[pPu]\{[^}]*\}|u[Dd][89ABab]..\\u[Dd][C-Fc-f]..|u....|x..|c.|k<[^>]*>|\d+|.)|\[(?:\\.|[^\]])*\]|\((?:\?(?:<?[=!]|:|<[^>]*>))?|(?:[*+?]|\{[^}]*\})\??|./gsu;

export const tokensOf = (pattern: Pattern): string[] => pattern.match(TOKEN) ?? [];

const NOT_A_CHARACTER = /^(?:[$^()*+?{]|\\[bBk1-9])/;

/** A pattern's alternatives, outside any group. */
export function choicesOf(tokens: readonly string[]): string[][] {
  const choices: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += Number(token[0] === '(') - Number(token === ')');
    if (depth === 0 && token === '|') choices.push([]);
    else choices[choices.length - 1].push(token);
  }
  return choices;
}

/** Whether these tokens always match exactly one character. */
export function isOneCharacter(tokens: readonly string[]): boolean {
  if (tokens.length === 1) return !NOT_A_CHARACTER.test(tokens[0]);
  return tokens[0] === '(?:' && tokens.at(-1) === ')' && choicesOf(tokens.slice(1, -1)).every(isOneCharacter);
}

/** The alternatives of a pattern that are one character each: where one of them matches, so does the pattern. */
export function oneCharacterChoices(pattern: Pattern): Pattern {
  const choices = choicesOf(tokensOf(pattern)).filter(isOneCharacter);
  return choices.map((tokens) => tokens.join('')).join('|') || '[]';
}

/** For a pattern that is one character and then an optional group, such as `[.?](?:"|\))*`, that group. */
export function optionalTail(pattern: Pattern): Pattern | undefined {
  const tokens = tokensOf(pattern);
  const opens = tokens.findIndex(
    (token, i) => token === '(?:' && i > 0 && isOneCharacter(tokens.slice(0, i)),
  );
  const inside = tokens.slice(opens + 1, -2);
  let depth = 0;
  const isOneGroup = inside.every((token) => {
    depth += Number(token[0] === '(') - Number(token === ')');
    return depth >= 0;
  });
  const isOptional = tokens.at(-2) === ')' && /^(?:[*?]|\{0,)/.test(tokens.at(-1) as string);
  return opens > 0 && isOneGroup && isOptional ? inside.join('') : undefined;
}
