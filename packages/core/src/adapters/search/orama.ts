// Orama takes every term of a query as a prefix, and adds the full score of each term that it starts. Spaces
// around the terms keep that to the one unit that is still being typed:
//
//                   index          query
//   a unit          'sun '         'sun ', and while it is being typed 'sun' too
//   a longer word   ' sun hat '    ' sun hat '

import { type Analyser, mergeTerms } from './analyser.js';
import { HINT } from './forms.js';
import type { Term } from './reader.js';
import type { Tokenizer } from './tokenizer.js';

export interface OramaTokenizer extends Tokenizer {
  /** As Orama calls it: with a property's name for a document, and without for a query. */
  readonly tokenize: (text: string, language?: string, property?: string) => string[];
}

const closed = ({ term, isUnit }: Term): string => (isUnit ? `${term} ` : ` ${term} `);

export function oramaTokenizer(analyser: Analyser, language: string): OramaTokenizer {
  // Orama has no weights for terms, but it scores a term again each time that a query repeats it.
  const ask = (text: string): string[] =>
    [...mergeTerms(analyser.query(text)).values()].flatMap((asked) => [
      ...new Array<string>(Math.ceil(asked.weight / HINT)).fill(closed(asked)),
      ...(asked.isOpen && asked.isUnit ? [asked.term] : []),
    ]);
  // Each term once: Orama would count a repeat as another document that has the term.
  const index = (text: string): string[] => [...new Set(analyser.document(text).map(closed))];

  return {
    tokenize: (text, _language, property) => (property === undefined ? ask(text) : index(text)),
    language,
    normalizationCache: new Map(),
  };
}
