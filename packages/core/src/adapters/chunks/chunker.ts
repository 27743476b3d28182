import { createSegmenter } from '../../segmenter/segmenter.js';
import { TshegError } from '../../types/errors.js';
import type { SegmenterOptions } from '../../types/options.js';
import { checkOptionNames } from '../../types/options.js';
import type { Pack } from '../../types/pack.js';
import type { Span } from '../../types/results.js';
import { fill } from './fill.js';
import type { Measuring } from './measuring.js';
import { piecesOf, splittersFor } from './pieces.js';

export interface ChunkerOptions extends SegmenterOptions {
  /** The greatest length of a chunk. Only a single grapheme cluster can exceed it. */
  readonly size: number;
  /** The greatest length that a chunk repeats from the end of the one before (default 0). Less than `size`. */
  readonly overlap?: number;
  /** Measures a slice of the text, in a model's tokens for example. UTF-16 code units by default. */
  readonly length?: (text: string) => number | PromiseLike<number>;
}

export interface Chunk extends Span {
  /** The input's `slice(start, end)`. */
  readonly text: string;
}

export interface Chunker {
  /** In order, with no white space at either end. Together they hold everything but white space. */
  chunks(text: string): Chunk[];
  /** The same, for a `length` that may return a promise. */
  chunksAsync(text: string): Promise<Chunk[]>;
}

function refuse(rule: string, value: unknown): never {
  const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
  throw new TshegError('option', `${rule}, not ${shown}.`);
}

function checked(length: unknown): number {
  if (typeof length === 'number' && length >= 0) return length;
  if (length instanceof Promise) {
    throw new TshegError(
      'option',
      'length must return a number, not a Promise. Call chunksAsync to wait for it.',
    );
  }
  return refuse('length must return a number of 0 or more', length);
}

/**
 * Packs whole sentences into chunks. A sentence that is too long is cut between clauses, a clause between
 * words, and a word at white space, after punctuation, or at last between grapheme clusters.
 *
 * @example
 * createChunker(pack, { size: 10 }).chunks('One. Two. Three.');
 * // [{ text: 'One. Two.', start: 0, end: 9 }, { text: 'Three.', start: 10, end: 16 }]
 */
export function createChunker(pack: Pack, options: ChunkerOptions): Chunker {
  checkOptionNames(pack, options, ['size', 'overlap', 'length']);
  const { size, overlap = 0, length = (text) => text.length, ...segmenterOptions } = options;
  if (typeof size !== 'number' || !(size > 0)) refuse('size must be a number above 0', size);
  if (typeof overlap !== 'number' || !(overlap >= 0 && overlap < size)) {
    refuse(`overlap must be at least 0 and less than size (${size})`, overlap);
  }
  if (typeof length !== 'function') refuse('length must be a function from text to a number', length);

  const splitters = splittersFor(pack, createSegmenter(pack, segmenterOptions));

  function* cut(text: string): Measuring<Chunk[]> {
    const spans = yield* fill(yield* piecesOf(text, splitters, size), { size, overlap });
    return spans.map((span) => ({ text: text.slice(span.start, span.end), ...span }));
  }

  return {
    chunks(text) {
      const work = cut(text);
      let step = work.next();
      while (!step.done) step = work.next(checked(length(text.slice(step.value.start, step.value.end))));
      return step.value;
    },
    async chunksAsync(text) {
      const work = cut(text);
      let step = work.next();
      while (!step.done)
        step = work.next(checked(await length(text.slice(step.value.start, step.value.end))));
      return step.value;
    },
  };
}
