// Our spans leave white space out, but the platform's segments cover the whole input. This file deals the
// white space out as UAX #29 does.

import type { Segmenter } from '../../segmenter/segmenter.js';
import type { Level } from '../../types/pack.js';
import type { Span } from '../../types/results.js';
import { iterate } from './iterator.js';

/** A run of breaking spaces is one segment; any other white space stands alone. */
const SPACE_SEGMENT = /\r\n|[ \u1680\u2000-\u2006\u2008-\u200a\u205f\u3000]+|\s/g;
const LINE_BREAK = /\r\n|[\n-\r\u2028\u2029]/g;
const WORD_LIKE = /[\p{L}\p{N}]/u;

/** Where each segment starts, then the input's length. */
function edgesOf(input: string, spans: readonly Span[], level: Level): number[] {
  const edges = [0];
  const add = (edge: number): void => {
    if (edge > edges[edges.length - 1]) edges.push(edge);
  };
  for (let i = 0; i <= spans.length; i++) {
    const from = spans[i - 1]?.end ?? 0;
    const to = spans[i]?.start ?? input.length;
    const gap = input.slice(from, to);
    const cuts = gap ? [...gap.matchAll(level === 'words' ? SPACE_SEGMENT : LINE_BREAK)] : [];
    if (level === 'words') add(from);
    for (const cut of cuts) add(from + cut.index + cut[0].length);
    // Space stays with the sentence before it, unless it indents a line.
    if (i > 0 && cuts.length === 0) add(to);
  }
  add(input.length);
  return edges;
}

/** Like the platform's, these do no work until they are read. */
class Segments implements Intl.Segments {
  readonly #input: string;
  readonly #segmenter: Segmenter;
  readonly #level: Level;
  #found: number[] | undefined;

  constructor(input: string, segmenter: Segmenter, level: Level) {
    this.#input = input;
    this.#segmenter = segmenter;
    this.#level = level;
  }

  get #edges(): number[] {
    this.#found ??= edgesOf(this.#input, this.#segmenter.spans(this.#input, this.#level), this.#level);
    return this.#found;
  }

  #at(position: number): Intl.SegmentData {
    const input = this.#input;
    const index = this.#edges[position];
    const segment = input.slice(index, this.#edges[position + 1]);
    return this.#level === 'words'
      ? { segment, index, input, isWordLike: WORD_LIKE.test(segment) }
      : { segment, index, input };
  }

  containing(codeUnitIndex?: number): Intl.SegmentData | undefined {
    const { length } = this.#input;
    const index = Math.trunc(codeUnitIndex as number) || 0;
    if (index < 0 || index >= length) return undefined;
    let low = 0;
    for (let high = this.#edges.length - 1; high - low > 1; ) {
      const middle = (low + high) >>> 1;
      if (this.#edges[middle] <= index) low = middle;
      else high = middle;
    }
    return this.#at(low);
  }

  [Symbol.iterator](): Intl.SegmentIterator<Intl.SegmentData> {
    // Called on something else, it throws now and not at the first step.
    if (!(#input in this)) throw new TypeError('This is not the result of segment().');
    return iterate((position) => (position < this.#edges.length - 1 ? this.#at(position) : undefined));
  }
}

// The platform's segments have no class.
Reflect.deleteProperty(Segments.prototype, 'constructor');

export const createSegments = (input: string, segmenter: Segmenter, level: Level): Intl.Segments =>
  new Segments(input, segmenter, level);
