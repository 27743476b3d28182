// Markdown's code fences: the one thing that a line's sentences take from the lines before it.

/** A fence that is not closed within this many lines was none, and must not silence the rest of a file. */
const LONGEST_FENCE = 200;

const FENCE = /^[ \t>]{0,12}(?:(`{3,})([^`]*)|(~{3,4})([\w\s+#-]*))$/;
const ASCII = /^[\0-\x7f]*$/;

/** Plain data, so that it can be copied, or sent to a thread. */
export interface Fence {
  /** What opened the fence; empty outside one. */
  marker: string;
  /** Bare tildes also part the scenes of a story, so after them only ASCII is taken for code. */
  isDoubtful: boolean;
  lines: number;
}

export const noFence = (): Fence => ({ marker: '', isDoubtful: false, lines: 0 });

/** Whether any line of a text can be code, or change `fence`. */
export const mayHoldCode = (fence: Fence, text: string): boolean =>
  fence.marker !== '' || text.includes('```') || text.includes('~~~');

/** Moves past one line, and tells whether it is code or a fence's own line. */
export function passLine(fence: Fence, line: string): boolean {
  const [, backticks, afterBackticks, tildes, afterTildes] = FENCE.exec(line) ?? [];
  const marker = backticks ?? tildes ?? '';
  const isBare = !(afterBackticks ?? afterTildes)?.trim();
  if (fence.marker === '') {
    if (marker) Object.assign(fence, { marker, isDoubtful: Boolean(tildes) && isBare, lines: 0 });
    return marker !== '';
  }
  if (!/\S/.test(line)) return false;
  if ((isBare && marker.startsWith(fence.marker)) || ++fence.lines === LONGEST_FENCE) fence.marker = '';
  return !fence.isDoubtful || ASCII.test(line);
}

export const LINE = /[^\n-\r\u2028\u2029]+/g;

/** Moves past whole lines. */
export function passLines(fence: Fence, text: string): void {
  if (mayHoldCode(fence, text)) for (const [line] of text.matchAll(LINE)) passLine(fence, line);
}
