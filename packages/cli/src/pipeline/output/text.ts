import type { Emit, SpanFinder } from '@tsheg/core/internal';
import { isSpace, skipSpace } from '@tsheg/core/internal';
import { forEachLine } from '../input/records.js';
import type { Request } from '../input/request.js';
import { type Format, onOneLine } from './format.js';
import type { Utf8Writer } from './utf8-writer.js';

/** One sentence, or chunk, to a line. */
export const segmentLines =
  (cut: SpanFinder, unspaced?: RegExp): Format =>
  (text, writer, { fence }) =>
    cut(
      text,
      (start, end) => {
        writer.write(onOneLine(text.slice(start, end), unspaced));
        writer.write('\n');
      },
      fence,
    );

/** One line of words for each line of text, or for each paragraph where a word may span a line break. */
export function wordLines(
  cut: SpanFinder,
  { separator, joiner, input, options }: Request,
  spacesInWords: boolean,
): Format {
  // One callback serves every line, so that the engine's call to it stays monomorphic.
  let line = '';
  let out: Utf8Writer;
  let isFirst = true;
  const writeWord: Emit = (start, end) => {
    if (!isFirst) out.write(separator);
    isFirst = false;
    let from = start;
    for (let i = start + 1; i < end; i++) {
      if (!isSpace(line.charCodeAt(i))) continue;
      out.write(line, from, i);
      from = skipSpace(line, i);
      // A wrapped line puts no space into a word that can have none.
      if (spacesInWords || !/[\n-\r\u2028]/.test(line.slice(i, from))) out.write(joiner);
      i = from;
    }
    out.write(line, from, end);
  };

  function writeLine(text: string, writer: Utf8Writer): void {
    line = text;
    out = writer;
    isFirst = true;
    cut(text, writeWord);
    writer.write('\n');
  }

  if (input === 'text' || options.lineBreaks === 'auto') return writeLine;
  return (text, writer) =>
    forEachLine(text || '\n', (start, end) => writeLine(text.slice(start, end), writer));
}
