import type { SentenceSpec } from '../pack.js';
import type { Span } from '../results.js';
import { outsideCluster } from '../text/graphemes.js';
import { createPairing, lastOpened, type Pair } from './brackets.js';

/** A block and the places where its sentences could end. */
export interface Scan {
  readonly text: string;
  /** Marks with their closers. A boundary would fall at the end of one. */
  readonly candidates: readonly Span[];
  /** The block's brackets, paired when first asked for. */
  pairs(): readonly Pair[];
}

export function createScanner(spec: SentenceSpec): (text: string) => Scan {
  const mark = new RegExp(spec.candidates, 'gu');
  const pair = createPairing(spec.brackets);
  const straightQuotes = spec.brackets
    .filter(([opener, closer]) => opener === closer)
    .map(([quote]) => quote);

  return (text) => {
    let paired: Pair[] | undefined;
    const pairs = (): Pair[] => {
      paired ??= pair(text);
      return paired;
    };
    const candidates: Span[] = [];
    mark.lastIndex = 0;
    for (let match = mark.exec(text); match; match = mark.exec(text)) {
      const start = match.index;
      let end = mark.lastIndex;
      if (end === start) {
        mark.lastIndex += (text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1;
        continue;
      }
      // A pattern cannot tell a straight quote that closes this sentence from one that opens the next.
      if (end - start > 1 && straightQuotes.includes(text[end - 1])) {
        const last = pairs()[lastOpened(pairs(), end)];
        if (last?.open === end - 1 && last.close >= 0) end--;
      }
      end = outsideCluster(text, end);
      mark.lastIndex = end;
      candidates.push({ start, end });
    }
    return { text, candidates, pairs };
  };
}
