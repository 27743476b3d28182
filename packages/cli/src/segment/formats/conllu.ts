import { type Cutter, createCutter } from '@tsheg/core/cutter';
import type { SegmenterOptions } from '@tsheg/core/options';
import type { Pack } from '@tsheg/core/pack';
import { isSpace } from '@tsheg/core/text/space';
import type { Format } from './format.js';

/** Stands in for a level that the pack lacks. */
const cutAtMatches =
  (pattern: RegExp): Cutter =>
  (text, emit) => {
    for (const match of text.matchAll(pattern)) emit(match.index, match.index + match[0].length);
  };

/** A tab or a line break would break the columns. */
const singleSpaced = (text: string): string => text.replace(/\s{2,}|[^\S ]/g, ' ');

/**
 * CoNLL-U has both levels. Each word depends on the one before it, which says nothing, but the CoNLL 2018
 * scorer and most readers refuse a sentence with no tree.
 */
export function conllu(pack: Pack, options: SegmenterOptions): Format {
  const sentences = pack.sentences ? createCutter(pack, 'sentences', options) : cutAtMatches(/\S(?:.*\S)?/g);
  const words = pack.words ? createCutter(pack, 'words', options) : cutAtMatches(/\S+/g);
  return (text, sink, { serial }) => {
    let count = 0;
    sentences(text, (from, to) => {
      const sentence = text.slice(from, to);
      if (count++ === 0) sink.write('# newpar\n');
      sink.write(`# sent_id = ${serial}-${count}\n# text = ${singleSpaced(sentence)}\n`);
      let id = 0;
      words(sentence, (start, end) => {
        const isSpaced = from + end === text.length || isSpace(text.charCodeAt(from + end));
        const tree = id === 0 ? '0\troot' : `${id}\tdep`;
        const form = singleSpaced(sentence.slice(start, end));
        sink.write(`${++id}\t${form}\t_\t_\t_\t_\t${tree}\t_\t${isSpaced ? '_' : 'SpaceAfter=No'}\n`);
      });
      sink.write('\n');
    });
  };
}
