import { type Block, INVISIBLE, JOINS_PREVIOUS, LONGEST_MARK_RUN, toPlain } from './plain.js';
import { isLineBreak, isSpace } from './space.js';

const STABLE = 1;
const BREAK = 2;
/** Plain or not, depending on its neighbours: a combining mark, or half of a surrogate pair. */
const DEPENDS = 3;
const NOT_PLAIN = 4;

/** Filled in as characters are met; 0 is "not met yet". */
const natures = new Uint8Array(0x10000);

function learnNature(code: number): number {
  const character = String.fromCharCode(code);
  if (isLineBreak(code)) natures[code] = BREAK;
  else if (INVISIBLE.test(character) || character.normalize() !== character) natures[code] = NOT_PLAIN;
  else if (JOINS_PREVIOUS.test(character) || (code & 0xf800) === 0xd800) natures[code] = DEPENDS;
  else natures[code] = STABLE;
  return natures[code];
}

/** Whether the line break at `index` ends a paragraph: it is U+2029, or the next line is blank. */
export function endsParagraph(text: string, index: number): boolean {
  if (text.charCodeAt(index) === 0x2029) return true;
  const crlf = text.charCodeAt(index) === 0x0d && text.charCodeAt(index + 1) === 0x0a;
  for (let next = index + (crlf ? 2 : 1); isSpace(text.charCodeAt(next)); next++) {
    if (isLineBreak(text.charCodeAt(next))) return true;
  }
  return false;
}

/**
 * Visits each line, or each paragraph if `wrapped`. No decision looks outside its block, which is what
 * lets a text be streamed or shared between threads without changing the result.
 */
export function forEachBlock(text: string, wrapped: boolean, visit: (block: Block) => void): void {
  const length = text.length;
  for (let start = 0, end = 0; start < length; start = ++end) {
    let worst = STABLE;
    let run = 0;
    let runEnd = 0;
    for (; end < length; end++) {
      const code = text.charCodeAt(end);
      if (natures[code] === STABLE) continue;
      const nature = natures[code] || learnNature(code);
      if (nature === BREAK && (!wrapped || endsParagraph(text, end))) break;
      if (nature < DEPENDS) continue;
      run = runEnd === end ? run + 1 : 1;
      runEnd = end + 1;
      worst = Math.max(worst, run > LONGEST_MARK_RUN ? NOT_PLAIN : nature);
    }
    if (end === start) continue;
    const typed = text.slice(start, end);
    const isPlain = worst === STABLE || (worst === DEPENDS && typed.normalize() === typed);
    visit(isPlain ? { start, end, plain: typed, offsets: undefined } : toPlain(typed, start));
  }
}
