import { createSegmenter } from '../../segmenter/segmenter.js';
import { trimEnd } from '../../text/space.js';
import { levelOf, type SegmenterOptions } from '../../types/options.js';
import type { Pack } from '../../types/pack.js';
import { workspaceFor } from '../../words/workspace.js';
import { type Part, partsOf } from './parts.js';
import { createTermOf } from './terms.js';
import { unwrap } from './unwrap.js';

/** A word or a part of one, with its place in the text. */
export interface Term extends Part {
  readonly term: string;
}

/** The terms of each word that can be searched for: the word's own, then those of its parts. */
export type Reader = (text: string) => Term[][];

const SEARCHABLE = /[\p{L}\p{N}]/u;

/** Unless `fine`, a word is not looked into, and counts as one unit. */
export function createReader(pack: Pack, options: SegmenterOptions, fine: boolean): Reader {
  const segmenter = createSegmenter(pack, options);
  const termOf = createTermOf(pack);
  const { spacesInWords } = levelOf(pack, 'words').units;
  const standard = options.standard ?? pack.standards[0];
  const cut = (plain: string): Part[] =>
    fine ? partsOf(plain, workspaceFor(pack, standard)) : [{ start: 0, end: plain.length, isUnit: true }];

  return (text) => {
    const words: Term[][] = [];
    for (const word of segmenter.spans(text, 'words')) {
      const { plain, offsets } = unwrap(text.slice(word.start, word.end), spacesInWords);
      const terms: Term[] = [];
      for (const part of cut(plain)) {
        const term = termOf(plain.slice(part.start, part.end));
        if (!term || (word.kind !== 'emoji' && !SEARCHABLE.test(term))) continue;
        const start = word.start + offsets[part.start];
        const end = trimEnd(text, start, word.start + offsets[part.end]);
        terms.push({ term, start, end, isUnit: part.isUnit });
      }
      if (terms.length > 0) words.push(terms);
    }
    return words;
  };
}
