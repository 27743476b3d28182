import { createSegmenter } from '../../segmenter/segmenter.js';
import { forEachBlock } from '../../text/blocks.js';
import { oneOf, type SegmenterOptions } from '../../types/options.js';
import type { Pack } from '../../types/pack.js';
import { workspaceFor } from '../../words/workspace.js';
import { checkOptionNames } from '../options.js';
import { partsOf } from './parts.js';
import { createTermOf } from './terms.js';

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

const SEARCHABLE = /[\p{L}\p{N}]/u;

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
  const segmenter = createSegmenter(pack, segmenterOptions);
  const termOf = createTermOf(pack);
  const standard = options.standard ?? pack.standards[0];

  function tokenize(text: string): string[] {
    const terms: string[] = [];
    for (const { start, end, kind } of segmenter.spans(text, 'words')) {
      forEachBlock(text.slice(start, end), 'line', ({ plain }) => {
        for (const word of fine ? [plain, ...partsOf(plain, workspaceFor(pack, standard))] : [plain]) {
          const term = termOf(word);
          if (term && (kind === 'emoji' || SEARCHABLE.test(term))) terms.push(term);
        }
      });
    }
    return terms;
  }

  return { tokenize, language: pack.code, normalizationCache: new Map() };
}
