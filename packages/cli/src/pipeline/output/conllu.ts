import type { Pack, SegmenterOptions } from '@tsheg/core';
import { createSpanFinder, type Emit, isSpace, type SpanFinder } from '@tsheg/core/internal';
import type { Format } from './format.js';

/** Stands in for a level that the pack lacks. */
const cutAtMatches =
  (pattern: RegExp): SpanFinder =>
  (text, emit) => {
    for (const match of text.matchAll(pattern)) emit(match.index, match.index + match[0].length);
  };

/** Separators that are white space to Python, in which the format's tools are written, so that no token may be one. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const PYTHON_SPACE = /[\x1c-\x1f\x85]/g;

/** A tab or a line break would break the columns. */
const singleSpaced = (text: string): string => text.replace(/\s{2,}|[^\S ]/g, ' ');

/**
 * CoNLL-U has both levels. Each word depends on the one before it, which says nothing, but the CoNLL 2018
 * scorer and most readers refuse a sentence with no tree. Its part of speech is X, "other", because the Universal
 * Dependencies validator refuses none.
 */
export function conllu(pack: Pack, options: SegmenterOptions): Format {
  const sentences = pack.sentences
    ? createSpanFinder(pack, 'sentences', options)
    : cutAtMatches(/\S(?:.*\S)?/g);
  const words = pack.words ? createSpanFinder(pack, 'words', options) : cutAtMatches(/\S+/g);
  return (typed, writer, { serial, fence }) => {
    const text = typed.replace(PYTHON_SPACE, ' ');
    let count = 0;
    const writeSentence: Emit = (from, to) => {
      const sentence = text.slice(from, to);
      if (count++ === 0) writer.write('# newpar\n');
      writer.write(`# sent_id = ${serial}-${count}\n# text = ${singleSpaced(sentence)}\n`);
      let id = 0;
      words(sentence, (start, end) => {
        const isSpaced = from + end === text.length || isSpace(text.charCodeAt(from + end));
        const tree = id === 0 ? '0\troot' : `${id}\tdep`;
        const form = singleSpaced(sentence.slice(start, end));
        writer.write(`${++id}\t${form}\t_\tX\t_\t_\t${tree}\t_\t${isSpaced ? '_' : 'SpaceAfter=No'}\n`);
      });
      writer.write('\n');
    };
    sentences(text, writeSentence, fence);
  };
}
