import type { Span } from '@tsheg/core';

/** The most characters that the page lays out at once. */
export const PAGE_LENGTH = 3000;

const graphemes = new Intl.Segmenter();

/**
 * Cuts a text into pages that cover it. A page ends after a line if one ends in its second half, else where
 * a segment starts, else between graphemes.
 */
export function paginate(text: string, segmentStarts: ReadonlySet<number>): Span[] {
  function endFrom(start: number): number {
    const most = start + PAGE_LENGTH;
    if (most >= text.length) return text.length;
    const least = start + PAGE_LENGTH / 2;
    const lineEnd = text.slice(least, most).lastIndexOf('\n');
    if (lineEnd >= 0) return least + lineEnd + 1;
    for (let end = most; end > least; end--) if (segmentStarts.has(end)) return end;
    return (
      start + (graphemes.segment(text.slice(start, most + 2)).containing(PAGE_LENGTH)?.index || PAGE_LENGTH)
    );
  }

  const pages = [{ start: 0, end: endFrom(0) }];
  for (let start = pages[0].end; start < text.length; start = pages[pages.length - 1].end) {
    pages.push({ start, end: endFrom(start) });
  }
  return pages;
}

/** A page with the rest of its first and last blocks, or `reach` characters of them: what its decisions look at. */
export function withContext(blocks: readonly Span[], { start, end }: Span, reach: number): Span {
  const first = blocks.find((block) => block.end > start);
  const last = blocks.findLast((block) => block.start < end);
  if (!first || !last || first.start > last.start) return { start, end: start };
  return { start: Math.max(first.start, start - reach), end: Math.min(last.end, end + reach) };
}
