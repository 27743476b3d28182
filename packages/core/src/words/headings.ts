import type { Engine } from '../levels/engine.js';
import { linesOf } from '../levels/line-fill.js';
import type { Decision } from '../types/results.js';

const CAPITAL = /\p{Lu}/u;

/** Visits a block in stretches, which end where a short line is followed by a capital. */
function forEachStretch(text: string, visit: (stretch: string, base: number) => void): void {
  const lines = linesOf(text);
  let base = 0;
  for (let i = 1; i < lines.length; i++) {
    if (lines[i - 1].fill !== 'short' || !CAPITAL.test(text[lines[i].start])) continue;
    visit(text.slice(base, lines[i].start), base);
    base = lines[i].start;
  }
  visit(text.slice(base), base);
}

/** Where words may span a line break, a heading and the line below it must still not make one long name. */
export const keepingHeadingsApart = (engine: Engine): Engine => ({
  segment: (text, emit, fence) =>
    forEachStretch(text, (stretch, base) =>
      engine.segment(stretch, (start, end, kind) => emit(base + start, base + end, kind), fence),
    ),
  explain(text, fence) {
    const decisions: Decision[] = [];
    forEachStretch(text, (stretch, base) => {
      for (const found of engine.explain(stretch, fence))
        decisions.push({ ...found, start: base + found.start, end: base + found.end });
    });
    return decisions;
  },
});
