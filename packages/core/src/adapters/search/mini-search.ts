import { type Analyser, mergeTerms, type QueryTerm } from './analyser.js';
import { HINT } from './forms.js';

/** Options to spread into MiniSearch's own. */
export interface MiniSearchOptions {
  /** As MiniSearch calls it: with a field's name for a document, and without for a query. */
  readonly tokenize: (text: string, field?: string) => string[];
  readonly processTerm: (term: string) => string;
  readonly searchOptions: {
    readonly prefix: (term: string) => boolean;
    readonly boostTerm: (term: string) => number;
    readonly weights: { prefix: number; fuzzy: number };
    /** Keeps every result, and corrects its score. */
    readonly filter: (result: { score: number; queryTerms: string[] }) => boolean;
  };
  readonly autoSuggestOptions: { readonly tokenize: (text: string) => string[] };
}

export function miniSearchOptions(analyser: Analyser): MiniSearchOptions {
  // `prefix` and `boostTerm` are not shown the query, but MiniSearch calls them straight after `tokenize`.
  let asked = new Map<string, QueryTerm>();
  function ask(query: readonly QueryTerm[][]): string[] {
    asked = mergeTerms(query);
    return [...asked.keys()];
  }

  return {
    // One function for both, so that queries stay right when the caller's `searchOptions` replace ours.
    tokenize: (text, field) =>
      field === undefined ? ask(analyser.query(text)) : analyser.document(text).map(({ term }) => term),
    // The default lower-cases, which is for the pack to decide.
    processTerm: (term) => term,
    searchOptions: {
      prefix: (term) => asked.get(term)?.isOpen ?? false,
      boostTerm: (term) => asked.get(term)?.weight ?? 1,
      // Below the defaults, because a near match scores again for each form and each longer word that has it.
      weights: { prefix: HINT * HINT, fuzzy: HINT * HINT },
      // MiniSearch multiplies a score by the number of terms that matched, so one common word with its parts
      // and forms would outweigh a rare name. This is its only hook between that and the sort.
      filter(result) {
        result.score /= result.queryTerms.length || 1;
        return true;
      },
    },
    // A suggestion is all the terms that matched, in a row, so each word must be asked for only once.
    autoSuggestOptions: { tokenize: (text) => ask(analyser.query(text).map(([whole]) => [whole])) },
  };
}
