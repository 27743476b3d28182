import { isSpace } from '../../text/space.js';

const IN_WORD = /[\p{Script=Latin}\p{N}]/u;
const WORDY = /[\p{L}\p{N}]/u;

/**
 * Pairs the runs that open and close emphasis, such as `**`. Spacing shows which way most of them face. Where
 * words have no spaces, a run closes what is open and opens anything else.
 */
export class Emphasis {
  private readonly open = new Set<string>();

  /** How much of the run from `start` to `end` closes; the rest opens. It is -1 if the run is plain text. */
  closingLength(text: string, start: number, end: number): number {
    const [before, after] = [text[start - 1] ?? ' ', text[end] ?? ' '];
    const canClose = !isSpace(before.charCodeAt(0));
    const canOpen = !isSpace(after.charCodeAt(0));
    const run = text.slice(start, end);
    // 2 * 3, 2*3 and snake_case.
    if (!canClose && !canOpen) return this.open.delete(run) && run.length > 1 ? run.length : -1;
    if (run.length === 1 && IN_WORD.test(before) && IN_WORD.test(after)) return -1;
    if (run[0] === '_' && WORDY.test(before) && WORDY.test(after)) return -1;

    const parts = (length: number): string[] =>
      run[0] !== run[1] || length < 3 ? [run.slice(0, length)] : [run.slice(0, 2), run[0]];
    let closed = 0;
    for (const part of canClose ? parts(run.length) : []) if (this.open.delete(part)) closed += part.length;
    // With nothing to close, a star before a space or a comma marks a note, and still goes with what precedes it.
    if (!canOpen || (canClose && run.length === 1 && /\p{Terminal_Punctuation}/u.test(after)))
      return run.length;
    if (closed < run.length) for (const part of parts(run.length - closed)) this.open.add(part);
    return closed;
  }
}
