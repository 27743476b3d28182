import type { Emit, Engine } from '../levels/engine.js';
import { type Fence, noFence } from '../levels/fences.js';
import { createSentenceEngine } from '../sentences/engine.js';
import { type BlockKind, forEachBlock } from '../text/blocks.js';
import { LEVELS, oneOf, type SegmenterOptions, type Settings, settle } from '../types/options.js';
import type { Level, Pack } from '../types/pack.js';
import { createWordEngine } from '../words/engine.js';
import { rejoin } from '../words/rejoin.js';
import { restoreSegments } from './restore.js';

/** Hands over each segment as it is found, so that a line of millions of words needs no array of them. */
export type SpanFinder = (text: string, emit: Emit, fence?: Fence) => void;

export const createEngine = (pack: Pack, level: Level, settings: Settings): Engine =>
  (oneOf('level', level, LEVELS) === 'words' ? createWordEngine : createSentenceEngine)(pack, settings);

export const blockKindOf = (level: Level, { lineBreaks }: SegmenterOptions): BlockKind =>
  lineBreaks === 'auto' ? 'page' : level === 'sentences' && lineBreaks === 'soft' ? 'paragraph' : 'line';

export function createSpanFinder(pack: Pack, level: Level, options: SegmenterOptions): SpanFinder {
  const settings = settle(pack, options);
  const engine = createEngine(pack, level, settings);
  const blocks = blockKindOf(level, settings);
  const cut: SpanFinder = (text, emit, fence = noFence()) =>
    forEachBlock(
      text,
      blocks,
      (block) => {
        const base = block.start;
        if (block.offsets)
          restoreSegments(text, block, level, (found) => engine.segment(block.plain, found, fence), emit);
        else if (base === 0) engine.segment(block.plain, emit, fence);
        else engine.segment(block.plain, (start, end, kind) => emit(base + start, base + end, kind), fence);
      },
      engine.finder,
    );
  const most = level === 'words' ? pack.words?.rejoin : 0;
  return most ? (text, emit) => rejoin(text, most, (collect) => cut(text, collect), emit) : cut;
}
