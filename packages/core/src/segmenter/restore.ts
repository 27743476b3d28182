import type { Emit } from '../levels/engine.js';
import type { Block } from '../text/plain.js';
import { isSpace, skipSpace, trimEnd } from '../text/space.js';
import type { Level } from '../types/pack.js';

/**
 * Segments a block that had to be made plain, and gives every invisible character a segment. One that
 * touches a segment joins it. One that stands apart joins a neighbouring sentence, or is a word alone.
 */
export function restoreSegments(
  text: string,
  block: Block,
  level: Level,
  segmentPlain: (emit: Emit) => void,
  emit: Emit,
): void {
  const offsets = block.offsets as Int32Array;
  const typed = text.slice(0, block.end);
  const lastVisible = trimEnd(block.plain, 0, block.plain.length);
  let done = block.start;

  /** Emits the runs that stand apart before `limit`, and returns where the next segment starts. */
  function passStrays(limit: number): number {
    for (let start = skipSpace(typed, done); ; start = skipSpace(typed, done)) {
      if (level === 'sentences' || start >= limit) return start;
      done = start;
      while (done < limit && !isSpace(typed.charCodeAt(done))) done++;
      if (done === limit) return start;
      emit(start, done);
    }
  }

  segmentPlain((start, end, kind) => {
    const first = passStrays(offsets[start]);
    done = trimEnd(typed, first, level === 'sentences' && end === lastVisible ? block.end : offsets[end]);
    emit(first, done, kind);
  });
  const rest = passStrays(block.end);
  if (rest < block.end) emit(rest, trimEnd(typed, rest, block.end));
}
