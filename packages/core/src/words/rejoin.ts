import type { Emit } from '../levels/engine.js';

const SHORTEST = 3;

/**
 * Joins up to `most` touching words wherever their text, of three characters or more, is one word elsewhere
 * in the same input. This is the one step that looks across lines.
 */
export function rejoin(text: string, most: number, segment: (emit: Emit) => void, emit: Emit): void {
  const words: Parameters<Emit>[] = [];
  segment((...word) => words.push(word));
  const seen = new Set(words.map(([start, end]) => text.slice(start, end)));
  for (let first = 0; first < words.length; first++) {
    const [start, , kind] = words[first];
    let last = first;
    for (
      let i = first + 1;
      i < Math.min(first + most, words.length) && words[i][0] === words[i - 1][1];
      i++
    ) {
      if (words[i][1] - start >= SHORTEST && seen.has(text.slice(start, words[i][1]))) last = i;
    }
    emit(start, words[last][1], last === first ? kind : undefined);
    first = last;
  }
}
