import type { Emit, SpanFinder } from '@tsheg/core/internal';
import { isSpace, skipSpace } from '@tsheg/core/internal';
import { forEachLine } from '../input/records.js';
import type { Request } from '../input/request.js';
import { type Format, onOneLine } from './format.js';
import type { Utf8Writer } from './utf8-writer.js';

/** One sentence, or chunk, to a line. */
export const segmentLines =
  (cut: SpanFinder): Format =>
  (text, writer) =>
    cut(text, (start, end) => {
      writer.write(onOneLine(text.slice(start, end)));
      writer.write('\n');
    });

/** One line of words for each line of text. */
export function wordLines(cut: SpanFinder, { separator, joiner, input }: Request): Format {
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
      out.write(joiner);
      from = i = skipSpace(line, i);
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

  if (input === 'text') return writeLine;
  return (text, writer) =>
    forEachLine(text || '\n', (start, end) => writeLine(text.slice(start, end), writer));
}
