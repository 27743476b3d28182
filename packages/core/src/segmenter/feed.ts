import { noFence } from '../levels/fences.js';
import { TshegError } from '../types/errors.js';
import type { SegmenterOptions } from '../types/options.js';
import type { Level, Pack } from '../types/pack.js';
import type { Span, WordKind } from '../types/results.js';
import { kindOf } from '../words/kinds.js';
import { BlockBuffer, type Blocks } from './block-buffer.js';
import { blockKindOf, createSpanFinder } from './span-finder.js';

/** A sentence or word, with its offsets in the whole stream. */
export interface Segment extends Span {
  readonly text: string;
  /** Only words have one. */
  readonly kind?: WordKind;
}

/** Takes a text in chunks. Each call returns the segments that have become certain. */
export interface Feed {
  push(chunk: string): IterableIterator<Segment>;
  end(): IterableIterator<Segment>;
}

/** A segment waits as three integers: its start, its end and the number of its kind. */
const CELLS = 3;

/** Gives a block's segments once it is complete. */
export function createBlockFeed(pack: Pack, level: Level, options: SegmenterOptions): Feed {
  const cut = createSpanFinder(pack, level, options);
  if (level === 'words' && pack.words?.rejoin) {
    const cause = `This ${pack.name} pack sets "rejoin", which looks at the whole text, so its words cannot be streamed`;
    throw new TshegError('option', `${cause}. Use createSegmenter.`);
  }
  const buffer = new BlockBuffer(blockKindOf(level, options));
  const fence = noFence();
  const kinds: (string | undefined)[] = [];

  // Objects are made only as they are asked for: one line may have millions of segments.
  function* read(blocks: Blocks, cells: Int32Array): IterableIterator<Segment> {
    for (let i = 0; i < cells.length; i += CELLS) {
      const text = blocks.text.slice(cells[i], cells[i + 1]);
      const start = blocks.start + cells[i];
      const end = start + text.length;
      yield level === 'words'
        ? { text, start, end, kind: kinds[cells[i + 2]] ?? kindOf(text) }
        : { text, start, end };
    }
  }

  function segmentsOf(blocks: Blocks | undefined): IterableIterator<Segment> {
    if (!blocks) return [].values();
    let cells = new Int32Array(4 * CELLS);
    let length = 0;
    cut(
      blocks.text,
      (start, end, kind) => {
        if (length === cells.length) {
          const full = cells;
          cells = new Int32Array(2 * length);
          cells.set(full);
        }
        if (!kinds.includes(kind)) kinds.push(kind);
        cells[length++] = start;
        cells[length++] = end;
        cells[length++] = kinds.indexOf(kind);
      },
      fence,
    );
    return read(blocks, cells.subarray(0, length));
  }

  return { push: (chunk) => segmentsOf(buffer.push(chunk)), end: () => segmentsOf(buffer.drain()) };
}
