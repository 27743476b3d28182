import { TshegError } from '../../types/errors.js';
import { checkOptionNames, type SegmenterOptions, settle } from '../../types/options.js';
import type { Pack } from '../../types/pack.js';
import type { Span } from '../../types/results.js';
import { createAnalyser } from './analyser.js';
import { highlight } from './highlight.js';
import { type MiniSearchOptions, miniSearchOptions } from './mini-search.js';
import { type OramaTokenizer, oramaTokenizer } from './orama.js';

export interface SearchSettings extends SegmenterOptions {
  /** Words that a query leaves out unless it has no others. They replace the pack's; `false` is none. */
  readonly stopWords?: readonly string[] | false;
}

/** A term, and the place in the text that it comes from. */
export interface TermSpan extends Span {
  readonly term: string;
}

/** None of the functions needs `this`. */
export interface SearchOptions {
  /** Spread it into MiniSearch's options. */
  readonly miniSearch: MiniSearchOptions;
  /** Orama's `components.tokenizer`. */
  readonly orama: OramaTokenizer;
  /** The terms that a text is indexed under, word by word. A word's parts and looser forms overlap it. */
  readonly terms: (text: string) => TermSpan[];
  /** Where a text matches a query, in order and without overlaps. */
  readonly highlight: (text: string, query: string) => Span[];
}

function stopWordsOf(pack: Pack, given: unknown = pack.search?.stopWords ?? []): readonly string[] {
  if (given === false) return [];
  if (Array.isArray(given) && given.every((word) => typeof word === 'string')) return given;
  throw new TshegError('option', 'stopWords must be an array of strings, or false for none.');
}

/**
 * Sets up MiniSearch and Orama for a language. A query finds a word inside a longer one, typed without
 * diacritics, spelt another way, with an affix, or only begun, and the closest match ranks first.
 *
 * @example
 * const { miniSearch, orama } = createSearchOptions(pack);
 * new MiniSearch({ fields: ['text'], ...miniSearch });
 * create({ schema: { text: 'string' }, components: { tokenizer: orama } });
 */
export function createSearchOptions(pack: Pack, options: SearchSettings = {}): SearchOptions {
  checkOptionNames(pack, options, ['stopWords']);
  const { stopWords, ...segmenterOptions } = options;
  const analyser = createAnalyser(pack, settle(pack, segmenterOptions), stopWordsOf(pack, stopWords));
  return {
    miniSearch: miniSearchOptions(analyser),
    orama: oramaTokenizer(analyser, pack.code),
    terms: (text) => analyser.document(text).map(({ term, start, end }) => ({ term, start, end })),
    highlight: (text, query) => highlight(analyser.query(query), analyser.document(text)),
  };
}
