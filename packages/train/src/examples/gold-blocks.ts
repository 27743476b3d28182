import type { Level } from '@tsheg/core';
import { type BlockKind, forEachBlock } from '@tsheg/core/internal';
import { type Document, goldSpans } from '../corpus/document.js';

/** A block's plain text, as the segmenter will see it. */
export interface GoldBlock {
  readonly plain: string;
  /** Whether a gold segment ends at any index from `from` to `to`, both included. */
  endsWithin(from: number, to: number): boolean;
}

export function goldBlocks(document: Document, level: Level, kind: BlockKind = 'line'): GoldBlock[] {
  const isEnd = new Uint8Array(document.text.length + 1);
  for (const { end } of goldSpans(document, level)) isEnd[end] = 1;
  const blocks: GoldBlock[] = [];
  forEachBlock(document.text, kind, ({ plain, start, offsets }) => {
    const endsWithin = (from: number, to: number): boolean => {
      // Invisible characters lie between the plain character before `from` and the one at it.
      const first = offsets ? (offsets[from - 1] ?? start) + 1 : start + from;
      for (let i = first; i <= (offsets ? offsets[to] : start + to); i++) if (isEnd[i]) return true;
      return false;
    };
    blocks.push({ plain, endsWithin });
  });
  return blocks;
}
