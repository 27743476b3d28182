import type { Span } from '../../types/results.js';
import type { Measuring } from './measuring.js';
import type { Piece } from './pieces.js';

export interface Limits {
  readonly size: number;
  readonly overlap: number;
}

/**
 * The largest count up to `most` that `holds`, or 0. It doubles and then halves, because each try measures
 * a whole slice: adding one piece at a time would take time quadratic in the size of a chunk.
 */
function* largest(most: number, holds: (count: number) => Measuring<boolean>): Measuring<number> {
  let low = 0;
  let high = 1;
  for (; high <= most && (yield* holds(high)); high *= 2) low = high;
  for (high = Math.min(high, most + 1); high - low > 1; ) {
    const middle = (low + high) >>> 1;
    if (yield* holds(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** Fills chunks greedily. Slices are measured whole, since a count of tokens is not the sum of its parts'. */
export function* fill(pieces: readonly Piece[], { size, overlap }: Limits): Measuring<Span[]> {
  const across = (first: number, last: number): Span => ({
    start: pieces[first].start,
    end: pieces[last].end,
  });
  const chunks: Span[] = [];
  // `next` is the first piece that no chunk has yet, and `stop` the first after it that opens a chunk.
  for (let first = 0, next = 0, stop = 0; next < pieces.length; ) {
    while (stop <= next || (stop < pieces.length && !pieces[stop].opens)) stop++;
    const repeatable = overlap > 0 ? next - first - 1 : 0;
    const repeated = yield* largest(repeatable, function* (count) {
      return (yield across(next - count, next - 1)) <= overlap && (yield across(next - count, next)) <= size;
    });
    first = next - repeated;
    const added = yield* largest(stop - next - 1, function* (count) {
      return (yield across(first, next + count)) <= size;
    });
    next += 1 + added;
    chunks.push(across(first, next - 1));
  }
  return chunks;
}
