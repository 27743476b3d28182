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

/** A page with the rest of its first and last lines, or a page's length of them: what its decisions look at. */
export function withContext(text: string, { start, end }: Span): Span {
  const from = Math.max(0, start - PAGE_LENGTH);
  const lineEnd = text.slice(end - 1, end + PAGE_LENGTH).indexOf('\n');
  return {
    start: from + text.slice(from, start).lastIndexOf('\n') + 1,
    end: lineEnd < 0 ? Math.min(text.length, end + PAGE_LENGTH) : end + lineEnd,
  };
}
