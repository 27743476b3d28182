import { CharacterFinder, STABILITY } from './character-finder.js';
import { type Block, toPlain } from './plain.js';
import { isLineBreak, isSpace } from './space.js';
import {
  BREAK,
  DEPENDS,
  isMark,
  LONGEST_MARK_RUN,
  ORDERED,
  REPLACED,
  STABLE,
  stabilityOf,
} from './stability.js';

/** Whether the line break at `index` ends a paragraph: it is U+2029, or the next line is blank. */
export function endsParagraph(text: string, index: number): boolean {
  if (text.charCodeAt(index) === 0x2029) return true;
  const crlf = text.charCodeAt(index) === 0x0d && text.charCodeAt(index + 1) === 0x0a;
  for (let next = index + (crlf ? 2 : 1); isSpace(text.charCodeAt(next)); next++) {
    if (isLineBreak(text.charCodeAt(next))) return true;
  }
  return false;
}

/** Where a block ends: at each line break, at a blank line, or there and wherever it has grown long. */
export type BlockKind = 'line' | 'paragraph' | 'page';

/** A page this long ends at the next line that ends in a mark, and one four times as long at the next line. */
export const PAGE = 1 << 14;

const FINAL_MARK = /\p{Terminal_Punctuation}/u;

/** Whether a page of `length` code units ends at a line break that follows the code unit `last`. */
export const endsPage = (length: number, last: number): boolean =>
  length >= PAGE && (length >= 4 * PAGE || FINAL_MARK.test(String.fromCharCode(last)));

function endsBlock(kind: BlockKind, text: string, start: number, index: number): boolean {
  if (kind === 'line' || endsParagraph(text, index)) return true;
  return kind === 'page' && endsPage(index - start, text.charCodeAt(index - 1));
}

/** Where an index of a block's plain text lies in the whole text. */
export const typedIndex = ({ start, offsets }: Block, index: number): number =>
  offsets ? offsets[index] : start + index;

const NOTHING_WANTED = new CharacterFinder(() => 0);

/**
 * Visits each block. No decision looks outside its block, but to know whether it is fenced code. That is what
 * lets a text be streamed or shared between threads without changing the result. During a visit, `finder`
 * holds what it found in the block.
 */
export function forEachBlock(
  text: string,
  blocks: BlockKind,
  visit: (block: Block) => void,
  finder = NOTHING_WANTED,
): void {
  const length = text.length;
  for (let start = 0, end = 0; start < length; start = ++end) {
    let worst = STABLE;
    let run = 0;
    let runEnd = 0;
    finder.clear();
    for (
      end = finder.readPlain(text, start, start);
      end < length;
      end = finder.readPlain(text, end + 1, start)
    ) {
      const kind = finder.kindOf(text.charCodeAt(end));
      const stability = kind & STABILITY;
      if (stability === BREAK && endsBlock(blocks, text, start, end)) break;
      finder.note(end - start, kind);
      if (
        stability < ORDERED ||
        (stability === ORDERED && !isMark(stabilityOf(text.charCodeAt(end - 1) || 0)))
      )
        continue;
      // The first of two ordered marks is skipped, so a run goes on across one code unit.
      run = end - runEnd < 2 ? run + 1 : 1;
      runEnd = end + 1;
      worst = Math.max(worst, run > LONGEST_MARK_RUN ? REPLACED : stability);
    }
    if (end === start) continue;
    const typed = text.slice(start, end);
    const isPlain = worst === STABLE || (worst <= DEPENDS && typed.normalize() === typed);
    const block = isPlain ? { start, end, plain: typed, offsets: undefined } : toPlain(typed, start);
    if (!isPlain && finder !== NOTHING_WANTED) finder.find(block.plain);
    visit(block);
  }
}
