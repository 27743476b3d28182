import type { Emit, Engine } from '../levels/engine.js';
import { createSentenceEngine } from '../sentences/engine.js';
import { forEachBlock } from '../text/blocks.js';
import { LEVELS, oneOf, type SegmenterOptions, type Settings, settle } from '../types/options.js';
import type { Level, Pack } from '../types/pack.js';
import { createWordEngine } from '../words/engine.js';
import { rejoin } from '../words/rejoin.js';
import { restoreSegments } from './restore.js';

/** Hands over each segment as it is found, so that a line of millions of words needs no array of them. */
export type SpanFinder = (text: string, emit: Emit) => void;

export const createEngine = (pack: Pack, level: Level, settings: Settings): Engine =>
  (oneOf('level', level, LEVELS) === 'words' ? createWordEngine : createSentenceEngine)(pack, settings);

/** Whether a level reads paragraphs, not lines. */
export const wraps = (level: Level, { lineBreaks }: Settings): boolean =>
  level === 'sentences' && lineBreaks === 'soft';

export function createSpanFinder(pack: Pack, level: Level, options: SegmenterOptions): SpanFinder {
  const settings = settle(pack, options);
  const engine = createEngine(pack, level, settings);
  const wrapped = wraps(level, settings);
  const cut: SpanFinder = (text, emit) =>
    forEachBlock(
      text,
      wrapped,
      (block) => {
        const base = block.start;
        if (block.offsets) restoreSegments(text, block, level, engine, emit);
        else if (base === 0) engine.segment(block.plain, emit);
        else engine.segment(block.plain, (start, end, kind) => emit(base + start, base + end, kind));
      },
      engine.finder,
    );
  const most = level === 'words' ? pack.words?.rejoin : 0;
  return most ? (text, emit) => rejoin(text, most, (collect) => cut(text, collect), emit) : cut;
}
