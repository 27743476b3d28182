import { type Fence, noFence } from '../levels/fences.js';
import { forEachBlock, typedIndex } from '../text/blocks.js';
import { type SegmenterOptions, settle } from '../types/options.js';
import type { Level, Pack } from '../types/pack.js';
import type { Decision } from '../types/results.js';
import { blockKindOf, createEngine } from './span-finder.js';

export type Explainer = (text: string, fence?: Fence) => Decision[];

export function createExplainer(pack: Pack, level: Level, options: SegmenterOptions): Explainer {
  const engine = createEngine(pack, level, settle(pack, options));
  return (text, fence = noFence()) => {
    const decisions: Decision[] = [];
    forEachBlock(
      text,
      blockKindOf(level, options),
      (block) => {
        for (const found of engine.explain(block.plain, fence))
          decisions.push({
            ...found,
            start: typedIndex(block, found.start),
            end: typedIndex(block, found.end),
          });
      },
      engine.finder,
    );
    return decisions;
  };
}
