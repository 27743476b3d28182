import type { Cutter } from '@tsheg/core/cutter';
import type { Emit } from '@tsheg/core/results';
import { isSpace, skipSpace } from '@tsheg/core/text/space';
import type { Job } from '../job.js';
import { forEachLine } from '../records.js';
import type { Sink } from '../sink.js';
import { type Format, onOneLine } from './format.js';

/** One sentence, or chunk, to a line. */
export const segmentLines =
  (cut: Cutter): Format =>
  (text, sink) =>
    cut(text, (start, end) => {
      sink.write(onOneLine(text.slice(start, end)));
      sink.write('\n');
    });

/** One line of words for each line of text. */
export function wordLines(cut: Cutter, { separator, joiner, input }: Job): Format {
  // One callback serves every line, so that the engine's call to it stays monomorphic.
  let line = '';
  let out: Sink;
  let isFirst = true;
  const writeWord: Emit = (start, end) => {
    if (!isFirst) out.write(separator);
    isFirst = false;
    let from = start;
    for (let i = start + 1; i < end; i++) {
      if (!isSpace(line.charCodeAt(i))) continue;
      out.write(line, from, i);
      out.write(joiner);
      from = i = skipSpace(line, i);
    }
    out.write(line, from, end);
  };

  function writeLine(text: string, sink: Sink): void {
    line = text;
    out = sink;
    isFirst = true;
    cut(text, writeWord);
    sink.write('\n');
  }

  if (input === 'text') return writeLine;
  return (text, sink) => forEachLine(text || '\n', (start, end) => writeLine(text.slice(start, end), sink));
}
