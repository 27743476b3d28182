import type { Emit, Engine } from '../levels/engine.js';
import { type Fence, noFence } from '../levels/fences.js';
import { createSentenceEngine } from '../sentences/engine.js';
import { type BlockKind, forEachBlock } from '../text/blocks.js';
import type { Block } from '../text/plain.js';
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

function segmentBlock(
  engine: Engine,
  level: Level,
  text: string,
  block: Block,
  emit: Emit,
  fence: Fence,
): void {
  const { start: base, plain, offsets } = block;
  if (offsets) restoreSegments(text, block, level, (found) => engine.segment(plain, found, fence), emit);
  else if (base === 0) engine.segment(plain, emit, fence);
  else engine.segment(plain, (start, end, kind) => emit(base + start, base + end, kind), fence);
}

/** The two ways to a level's segments: their spans, and their text. */
export interface Finders {
  readonly spans: SpanFinder;
  slices(text: string): string[];
}

export function createFinders(pack: Pack, level: Level, options: SegmenterOptions): Finders {
  const settings = settle(pack, options);
  const engine = createEngine(pack, level, settings);
  const blocks = blockKindOf(level, settings);
  const most = level === 'words' ? pack.words?.rejoin : 0;
  const cut: SpanFinder = (text, emit, fence = noFence()) =>
    forEachBlock(
      text,
      blocks,
      (block) => segmentBlock(engine, level, text, block, emit, fence),
      engine.finder,
    );
  const spans: SpanFinder = most ? (text, emit) => rejoin(text, most, (hold) => cut(text, hold), emit) : cut;
  const collect = most ? undefined : engine.collect;

  function slices(text: string): string[] {
    let found: string[] = [];
    function take(segments: string[]): void {
      if (found.length === 0) found = segments;
      else for (const segment of segments) found.push(segment);
    }
    const emit: Emit = (start, end) => found.push(text.slice(start, end));
    if (!collect) spans(text, emit);
    else
      forEachBlock(text, blocks, (block) =>
        block.offsets
          ? segmentBlock(engine, level, text, block, emit, noFence())
          : collect(block.plain, take),
      );
    return found;
  }

  return { spans, slices };
}

export const createSpanFinder = (pack: Pack, level: Level, options: SegmenterOptions): SpanFinder =>
  createFinders(pack, level, options).spans;
