import type { Pattern } from '../types/pack.js';

/** One character of a match, a quantifier, or a piece of structure. The pattern is known to be valid. */
export const TOKEN =
  /\\(?:[pPu]\{[^}]*\}|u[Dd][89ABab]..\\u[Dd][C-Fc-f]..|u....|x..|c.|k<[^>]*>|\d+|.)|\[(?:\\.|[^\]])*\]|\((?:\?(?:<?[=!]|:|<[^>]*>))?|(?:[*+?]|\{[^}]*\})\??|./gsu;

/** The way in which a pattern is read from an index. */
export type Direction = typeof FORWARD | typeof BACKWARD;
export const FORWARD = 1;
export const BACKWARD = -1;

/** A pattern as a tree, without its groups. */
export type Term =
  | { readonly kind: 'character'; readonly set: Pattern }
  | { readonly kind: 'sequence' | 'choice'; readonly terms: readonly Term[] }
  | { readonly kind: 'repeat'; readonly term: Term; least: number; most: number; isLazy: boolean }
  | { readonly kind: 'look'; readonly term: Term; direction: Direction; isNegated: boolean }
  | { readonly kind: 'reference' };

const LOOK = /^\(\?(<?)([=!])$/;
const BACK_REFERENCE = /^\\(?:k<|[1-9])/;
const QUANTIFIER = /^(?:([*+?])|\{(\d+)(,?)(\d*)\})(\??)$/;

const ANCHORS = new Map([
  ['^', '(?<![^])'],
  ['$', '(?![^])'],
  ['\\b', '(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w)'],
  ['\\B', '(?<=\\w)(?=\\w)|(?<!\\w)(?!\\w)'],
]);

function repeat(term: Term, [, sign, low, comma, high, lazy]: string[]): Term {
  const least = sign ? Number(sign === '+') : Number(low);
  const most = sign === '?' ? 1 : sign || (comma && !high) ? Number.POSITIVE_INFINITY : Number(high || low);
  return { kind: 'repeat', term, least, most, isLazy: lazy !== '' };
}

/** A choice among single characters is one set. */
function choice(terms: Term[]): Term {
  const sets = terms.flatMap((term) => (term.kind === 'character' ? [term.set] : []));
  if (sets.length === terms.length) return { kind: 'character', set: sets.join('|') };
  return terms.length === 1 ? terms[0] : { kind: 'choice', terms };
}

export function parsePattern(pattern: Pattern): Term {
  const tokens = pattern.match(TOKEN) ?? [];
  let at = 0;

  function atom(token: string): Term {
    const anchor = ANCHORS.get(token);
    if (anchor) return parsePattern(anchor);
    if (BACK_REFERENCE.test(token)) return { kind: 'reference' };
    if (token[0] !== '(') return { kind: 'character', set: token };
    const [term, look] = [alternatives(), LOOK.exec(token)];
    if (!look) return term;
    return { kind: 'look', term, direction: look[1] ? BACKWARD : FORWARD, isNegated: look[2] === '!' };
  }

  function sequence(): Term {
    const terms: Term[] = [];
    while (at < tokens.length && tokens[at] !== '|' && tokens[at] !== ')') {
      const token = tokens[at++];
      const quantifier = QUANTIFIER.exec(token);
      terms.push(quantifier ? repeat(terms.pop() as Term, quantifier) : atom(token));
    }
    return terms.length === 1 ? terms[0] : { kind: 'sequence', terms };
  }

  /** Reads on past the closing bracket. */
  function alternatives(): Term {
    const terms = [sequence()];
    while (tokens[at++] === '|') terms.push(sequence());
    return choice(terms);
  }

  return alternatives();
}

/** Whether a term can match no text. */
export function mayBeEmpty(term: Term): boolean {
  if (term.kind === 'sequence') return term.terms.every(mayBeEmpty);
  if (term.kind === 'choice') return term.terms.some(mayBeEmpty);
  return term.kind === 'repeat' ? term.least === 0 || mayBeEmpty(term.term) : term.kind !== 'character';
}

/** Whether the first group that captures is the whole pattern. */
export function isOneGroup(pattern: Pattern): boolean {
  const tokens = pattern.match(TOKEN) ?? [];
  let depth = 0;
  const closing = tokens.findIndex((token) => {
    depth += Number(token[0] === '(') - Number(token === ')');
    return depth === 0;
  });
  return tokens[0] === '(' && closing === tokens.length - 1;
}
