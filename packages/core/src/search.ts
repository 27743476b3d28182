export { createTokenizer, type Tokenizer, type TokenizerOptions } from './adapters/search/tokenizer.js';
