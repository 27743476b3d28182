// Where a reader would pause inside a sentence: after a comma or its like in any script, and at the
// pack's own candidates for the end of a sentence, which need not be punctuation at all.

import { matchAt, testAt } from '../../patterns/regexps.js';
import type { Segmenter } from '../../segmenter/segmenter.js';
import { outsideCluster } from '../../text/graphemes.js';
import { skipSpace, trimEnd } from '../../text/space.js';
import type { Pack } from '../../types/pack.js';
import type { Span } from '../../types/results.js';

const MARK = /\p{Terminal_Punctuation}/gu;
/** A lone full stop that ended no sentence is part of an abbreviation or a number. */
const FULL_STOP = /^[.\u2024\ufe52\uff0e](?![.\u2024\ufe52\uff0e])/;
/** More marks, closing brackets, and quotes that have nothing after them to open. */
const TAIL = /(?:\s{0,3}[\p{Terminal_Punctuation}\p{Pe}\p{Pf}]|\p{Quotation_Mark}(?=\s|$)){0,64}/uy;
/** As in 1,000 and 10:30, or in an address. */
const INSIDE_TOKEN = /(?<=\p{N}.)\p{N}|(?<=[!-~]{2})[!-~]/uy;
const CONTENT = /[\p{L}\p{N}]/gu;

function contentFrom(text: string, index: number): number {
  return matchAt(CONTENT, text, index)?.index ?? text.length;
}

export function createClauseSplitter(pack: Pack, segmenter: Segmenter): (text: string) => Span[] {
  const finders = [MARK, ...(pack.sentences ? [new RegExp(pack.sentences.candidates, 'gu')] : [])];

  function pausesIn(text: string): number[] {
    const wordEnds = pack.words && new Set(segmenter.spans(text, 'words').map(({ end }) => end));
    const pauses: number[] = [];
    for (const finder of finders) {
      for (const { 0: mark, index } of text.matchAll(finder)) {
        if (FULL_STOP.test(mark)) continue;
        const markEnd = trimEnd(text, 0, index + mark.length);
        const end = markEnd + (matchAt(TAIL, text, markEnd)?.[0].length ?? 0);
        if (!testAt(INSIDE_TOKEN, text, end) && outsideCluster(text, end) === end) pauses.push(end);
      }
    }
    return pauses.filter((pause) => wordEnds?.has(pause) ?? true).sort((a, b) => a - b);
  }

  return (text) => {
    const pauses = pausesIn(text);
    const clauses: Span[] = [];
    let start = skipSpace(text, 0);
    // Marks alone make no clause: they stay with the words after them, or at the end with those before.
    let content = contentFrom(text, start);
    for (const pause of pauses) {
      if (pause <= content) continue;
      content = contentFrom(text, pause);
      if (content === text.length) break;
      clauses.push({ start, end: pause });
      start = skipSpace(text, pause);
    }
    const end = trimEnd(text, start, text.length);
    return end > start ? [...clauses, { start, end }] : clauses;
  };
}
