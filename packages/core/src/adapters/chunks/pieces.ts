// Cuts a text into the pieces that chunks are filled with: the coarsest ones that fit.

import type { Segmenter } from '../../segmenter/segmenter.js';
import { clusterEnd } from '../../text/graphemes.js';
import { isSpace, skipSpace } from '../../text/space.js';
import type { Pack } from '../../types/pack.js';
import type { Span } from '../../types/results.js';
import { createClauseSplitter } from './clauses.js';
import type { Measuring } from './measuring.js';

export interface Piece extends Span {
  /** It is the first part of something too long, which should not trail at the end of another chunk. */
  readonly opens: boolean;
}

interface Group extends Span {
  /** What takes its place if it is too long. */
  readonly members?: readonly Span[];
}

/** One way to cut. Only white space lies between its spans. */
export type Splitter = (text: string) => readonly Group[];

const OPENING = /^[\p{Ps}\p{Pi}]/u;
const PUNCTUATION = /\p{P}/uy;

/** Words with the punctuation that touches them, so that no chunk starts with a comma. */
function punctuatedWords(segmenter: Segmenter): Splitter {
  return (text) => {
    const groups: Span[][] = [];
    let previous = { end: -1, isOpening: false };
    for (const word of segmenter.spans(text, 'words')) {
      const isMark = word.kind === 'punctuation';
      const isOpening = isMark && OPENING.test(text.slice(word.start, word.end));
      const clings = previous.end === word.start && (previous.isOpening || (isMark && !isOpening));
      if (clings) groups[groups.length - 1].push(word);
      else groups.push([word]);
      previous = { end: word.end, isOpening };
    }
    return groups.map((members) =>
      members.length > 1
        ? { start: members[0].start, end: members[members.length - 1].end, members }
        : members[0],
    );
  };
}

/** Cuts at white space, and between the grapheme clusters at `left` and `right` where `cuts` says so. */
function betweenClusters(cuts: (text: string, left: number, right: number) => boolean): Splitter {
  return (text) => {
    const spans: Span[] = [];
    for (let start = skipSpace(text, 0), left = start; left < text.length; ) {
      const right = clusterEnd(text, left);
      if (right === text.length || isSpace(text.charCodeAt(right)) || cuts(text, left, right)) {
        spans.push({ start, end: right });
        start = skipSpace(text, right);
      }
      left = Math.max(start, right);
    }
    return spans;
  };
}

function isPunctuation(text: string, index: number): boolean {
  PUNCTUATION.lastIndex = index;
  return PUNCTUATION.test(text);
}

/** From the coarsest to the finest. The last three need no pack, and stand in for a level that it lacks. */
export function splittersFor(pack: Pack, segmenter: Segmenter): Splitter[] {
  return [
    ...(pack.sentences ? [(text: string) => segmenter.spans(text, 'sentences')] : []),
    createClauseSplitter(pack, segmenter),
    ...(pack.words ? [punctuatedWords(segmenter)] : []),
    betweenClusters(() => false),
    betweenClusters((text, left, right) => isPunctuation(text, left) && !isPunctuation(text, right)),
    betweenClusters(() => true),
  ];
}

/** Cuts with the first splitter, and hands whatever does not fit to the next. */
export function* piecesOf(text: string, splitters: readonly Splitter[], size: number): Measuring<Piece[]> {
  const pieces: Piece[] = [];
  let opens = false;

  function* take(groups: readonly Group[], base: number, depth: number): Measuring<void> {
    for (const group of groups) {
      const span = { start: base + group.start, end: base + group.end };
      if (depth === splitters.length - 1 || (yield span) <= size) {
        pieces.push({ ...span, opens });
        opens = false;
      } else if (group.members) {
        yield* take(group.members, base, depth);
      } else {
        opens = true;
        yield* take(splitters[depth + 1](text.slice(span.start, span.end)), span.start, depth + 1);
      }
    }
  }

  yield* take(splitters[0](text), 0, 0);
  return pieces;
}
