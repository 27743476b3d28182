import { LEVELS, oneOf, type SegmenterOptions, settle } from '../options.js';
import type { Level, Pack } from '../pack.js';
import type { Emit } from '../results.js';
import { createSentenceEngine } from '../sentences/engine.js';
import { forEachBlock } from '../text/blocks.js';
import { restoreSegments } from '../text/plain.js';
import { createWordEngine } from '../words/engine.js';
import { rejoin } from '../words/rejoin.js';

/** Hands over each segment as it is found, so that a line of millions of words needs no array of them. */
export type Cutter = (text: string, emit: Emit) => void;

export function createCutter(pack: Pack, level: Level, options: SegmenterOptions): Cutter {
  const settings = settle(pack, options);
  const isWords = oneOf('level', level, LEVELS) === 'words';
  const engine = (isWords ? createWordEngine : createSentenceEngine)(pack, settings);
  const cut: Cutter = (text, emit) =>
    forEachBlock(text, !isWords && settings.lineBreaks === 'soft', (block) => {
      const base = block.start;
      if (block.offsets) restoreSegments(text, block, level, engine, emit);
      else if (base === 0) engine.segment(block.plain, emit);
      else engine.segment(block.plain, (start, end, kind) => emit(base + start, base + end, kind));
    });
  const most = isWords ? pack.words?.rejoin : 0;
  return most ? (text, emit) => rejoin(text, most, (collect) => cut(text, collect), emit) : cut;
}
