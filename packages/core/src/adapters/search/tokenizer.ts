import { checkOptionNames, oneOf, type SegmenterOptions } from '../../types/options.js';
import type { Pack } from '../../types/pack.js';
import { createReader } from './reader.js';

export interface TokenizerOptions extends SegmenterOptions {
  /** Follows each word with the shorter words inside it (default false). Use it to index, not to query. */
  readonly fine?: boolean;
}

/** Orama takes this object as its tokenizer, and MiniSearch takes its `tokenize`. */
export interface Tokenizer {
  /** The text's terms in order, repeats included. It needs no `this`. */
  readonly tokenize: (text: string) => string[];
  /** The pack's code. */
  readonly language: string;
  /** Orama requires one. Nothing here uses it. */
  readonly normalizationCache: Map<string, string>;
}

/**
 * Makes a tokenizer for a search index. Its terms are words, numbers and emoji, folded as the pack folds
 * them for look-up, so that a query matches however the document spelt the word.
 *
 * @example
 * createTokenizer(pack).tokenize('One, TWO.'); // ['one', 'two']
 */
export function createTokenizer(pack: Pack, options: TokenizerOptions = {}): Tokenizer {
  checkOptionNames(pack, options, ['fine']);
  const { fine = false, ...segmenterOptions } = options;
  oneOf('fine value', fine, [true, false]);
  const read = createReader(pack, segmenterOptions, fine);
  const tokenize = (text: string): string[] => read(text).flatMap((word) => word.map(({ term }) => term));
  return { tokenize, language: pack.code, normalizationCache: new Map() };
}
