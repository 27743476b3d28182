// A line that was wrapped is about as long as its neighbours. One that stops short was ended on purpose.

import { skipSpace, trimEnd } from '../text/space.js';
import type { Fill } from '../types/pack.js';
import type { Span } from '../types/results.js';
import { LINE } from './fences.js';

/** In columns: the narrowest and the widest that a page may be, and the room that a word needs. */
const [NARROWEST, WIDEST, WORD] = [24, 200, 8];
const NEIGHBOURS = 3;
/** From here on most characters are two columns wide. */
const FIRST_WIDE = 0x2e80;

/** A line, without the white space at its ends. */
export interface Line extends Span {
  readonly fill: Fill;
}

function columnsOf(text: string, { start, end }: Span): number {
  let columns = 0;
  for (let i = start; i < end && columns <= WIDEST; i++) columns += text.charCodeAt(i) < FIRST_WIDE ? 1 : 2;
  return columns;
}

function fillOf(columns: number, neighbourhood: number[]): Fill {
  if (columns > WIDEST) return 'long';
  // Among several lines, the longest may be a stray.
  const width = neighbourhood.sort((a, b) => b - a)[neighbourhood.length > 4 ? 1 : 0];
  if (width < NARROWEST) return 'narrow';
  const share = (columns + WORD) / width;
  return share < 0.6 ? 'short' : share < 0.85 ? 'partial' : 'full';
}

export function linesOf(text: string): Line[] {
  const spans = Array.from(text.matchAll(LINE), ({ 0: line, index }) => ({
    start: index + skipSpace(line, 0),
    end: index + trimEnd(line, 0, line.length),
  })).filter(({ start, end }) => start < end);
  const columns = spans.map((span) => columnsOf(text, span));
  return spans.map(({ start, end }, i) => ({
    start,
    end,
    fill: fillOf(columns[i], columns.slice(Math.max(0, i - NEIGHBOURS), i + NEIGHBOURS + 1)),
  }));
}
