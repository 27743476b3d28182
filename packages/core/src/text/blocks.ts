import { CharacterFinder, WANTED } from './character-finder.js';
import { type Block, toPlain } from './plain.js';
import { isLineBreak, isSpace } from './space.js';
import { BREAK, DEPENDS, LONGEST_MARK_RUN, REPLACED, STABLE } from './stability.js';

/** Whether the line break at `index` ends a paragraph: it is U+2029, or the next line is blank. */
export function endsParagraph(text: string, index: number): boolean {
  if (text.charCodeAt(index) === 0x2029) return true;
  const crlf = text.charCodeAt(index) === 0x0d && text.charCodeAt(index + 1) === 0x0a;
  for (let next = index + (crlf ? 2 : 1); isSpace(text.charCodeAt(next)); next++) {
    if (isLineBreak(text.charCodeAt(next))) return true;
  }
  return false;
}

const NOTHING_WANTED = new CharacterFinder(() => false);

/**
 * Visits each line, or each paragraph if `wrapped`. No decision looks outside its block, which is what
 * lets a text be streamed or shared between threads without changing the result. During a visit, `finder`
 * holds what it found in the block.
 */
export function forEachBlock(
  text: string,
  wrapped: boolean,
  visit: (block: Block) => void,
  finder = NOTHING_WANTED,
): void {
  const length = text.length;
  for (let start = 0, end = 0; start < length; start = ++end) {
    let worst = STABLE;
    let run = 0;
    let runEnd = 0;
    finder.clear();
    for (end = finder.skipOrdinary(text, start); end < length; end = finder.skipOrdinary(text, end + 1)) {
      const kind = finder.kindOf(text.charCodeAt(end));
      const stability = kind & ~WANTED;
      if (stability === BREAK && (!wrapped || endsParagraph(text, end))) break;
      if (kind & WANTED) finder.add(end - start);
      if (stability < DEPENDS) continue;
      run = runEnd === end ? run + 1 : 1;
      runEnd = end + 1;
      worst = Math.max(worst, run > LONGEST_MARK_RUN ? REPLACED : stability);
    }
    if (end === start) continue;
    const typed = text.slice(start, end);
    const isPlain = worst === STABLE || (worst === DEPENDS && typed.normalize() === typed);
    const block = isPlain ? { start, end, plain: typed, offsets: undefined } : toPlain(typed, start);
    if (!isPlain && finder !== NOTHING_WANTED) finder.find(block.plain);
    visit(block);
  }
}
