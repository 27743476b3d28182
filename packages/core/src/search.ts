export {
  createSearchOptions,
  type SearchOptions,
  type SearchSettings,
  type TermSpan,
} from './adapters/search/search-options.js';
export { createTokenizer, type Tokenizer, type TokenizerOptions } from './adapters/search/tokenizer.js';
