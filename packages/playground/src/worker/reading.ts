import {
  createSegmenter,
  type Decision,
  type Level,
  type Pack,
  type SegmenterOptions,
  type Span,
} from '@tsheg/core';
import {
  blockKindOf,
  createExplainer,
  forEachBlock,
  noFence,
  passLines,
  skipSpace,
} from '@tsheg/core/internal';
import { PAGE_LENGTH, withContext } from './pages.js';

/** One side's view of the whole text. */
export interface Reading {
  readonly starts: ReadonlySet<number>;
  /** The page's share of the whole text's decisions, with offsets into the page. */
  explain(page: Span): Decision[];
}

/** More than the longest block of wrapped lines under `lineBreaks: 'auto'`. */
const WRAPPED_REACH = 70_000;

/** Explaining words is slow, and a cut does not depend on text a page away, unless line lengths count. */
function reachOf(level: Level, { lineBreaks }: SegmenterOptions): number {
  if (level === 'sentences') return Infinity;
  return lineBreaks === 'auto' ? WRAPPED_REACH : PAGE_LENGTH;
}

/** Segmenting is quick and explaining is not, so the whole text is segmented, and a page's blocks are explained. */
export function read(pack: Pack, level: Level, options: SegmenterOptions, text: string): Reading {
  const spans = createSegmenter(pack, options).spans(text, level);
  const starts = new Set(spans.map(({ start }) => start));
  const explainer = createExplainer(pack, level, options);
  const rejoins = level === 'words' && Boolean(pack.words?.rejoin);
  const blocks: Span[] = [];
  forEachBlock(text, blockKindOf(level, options), ({ start, end }) => blocks.push({ start, end }));
  let last: (Span & { decisions: Decision[] }) | undefined;

  function decisionsIn({ start, end }: Span): Decision[] {
    if (last?.start !== start || last.end !== end) {
      const fence = noFence();
      passLines(fence, text.slice(0, start));
      last = { start, end, decisions: explainer(text.slice(start, end), fence) };
    }
    return last.decisions;
  }

  function explain(page: Span): Decision[] {
    const context = withContext(blocks, page, reachOf(level, options));
    const shift = context.start - page.start;
    return decisionsIn(context).flatMap((decision) => {
      const [start, end] = [decision.start + shift, decision.end + shift];
      // A decision belongs to the page that holds the character before its mark is drawn.
      const isGap = level === 'words' || skipSpace(text, page.start + start) >= page.start + end;
      const at = isGap ? start : end;
      if (at <= 0 || at > page.end - page.start) return [];
      // Words are rejoined after the decisions that `explain` reports.
      if (rejoins && decision.boundary && !starts.has(skipSpace(text, page.start + end)))
        return { start, end, boundary: false, by: 'rule', rule: 'rejoin' };
      return { ...decision, start: Math.max(0, start), end };
    });
  }

  return { starts, explain };
}
