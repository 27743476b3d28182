import type { Pattern } from '../types/pack.js';
import { isSurrogate } from './surrogates.js';
import { mayBeEmpty, parsePattern, type Term } from './syntax.js';

function firstSets(term: Term): Pattern[] {
  switch (term.kind) {
    case 'character':
      return [term.set];
    case 'reference':
      return ['[^]'];
    case 'look':
      return [];
    case 'repeat':
      return firstSets(term.term);
    case 'choice':
      return term.terms.flatMap(firstSets);
    case 'sequence': {
      const solid = term.terms.findIndex((part) => !mayBeEmpty(part));
      return term.terms.slice(0, solid < 0 ? undefined : solid + 1).flatMap(firstSets);
    }
  }
}

/** Makes a test of whether a match can start with a code unit. It errs only towards "it can". */
export function startsMatchOf(pattern: Pattern): (code: number) => boolean {
  const firsts = new RegExp([...new Set(firstSets(parsePattern(pattern)))].join('|') || '[]', 'u');
  return (code) => isSurrogate(code) || firsts.test(String.fromCharCode(code));
}
