import { forEachBlock } from '@tsheg/core/internal';
import type { RecordUnit } from './batches.js';

/** Visits each record of a batch's text, with the number of lines before it. Lines end at LF, CRLF or CR. */
export function forEachRecord(
  text: string,
  unit: RecordUnit,
  visit: (record: string, line: number) => void,
): void {
  if (unit === 'file') visit(text, 0);
  else if (unit === 'paragraph') forEachParagraph(text, visit);
  else if (unit === 'page') forEachPage(text, visit);
  else forEachLine(text, (start, end, line) => visit(text.slice(start, end), line));
}

export function forEachLine(text: string, visit: (start: number, end: number, line: number) => void): void {
  const next = (character: string, from: number): number => {
    const index = text.indexOf(character, from);
    return index < 0 ? text.length : index;
  };
  for (let start = 0, line = 0, lf = -1, cr = -1; start < text.length; line++) {
    if (lf < start) lf = next('\n', start);
    if (cr < start) cr = next('\r', start);
    const end = Math.min(lf, cr);
    visit(start, end, line);
    start = end + (end === cr && lf === cr + 1 ? 2 : 1);
  }
}

function forEachParagraph(text: string, visit: (paragraph: string, line: number) => void): void {
  let open: { start: number; end: number; line: number } | undefined;
  const close = (): void => {
    if (open) visit(text.slice(open.start, open.end), open.line);
    open = undefined;
  };
  forEachLine(text, (start, end, line) => {
    if (!/\S/.test(text.slice(start, end))) close();
    else if (open) open.end = end;
    else open = { start, end, line };
  });
  close();
}

export const countLineBreaks = (text: string): number => text.match(/\r\n?|\n/g)?.length ?? 0;

function forEachPage(text: string, visit: (page: string, line: number) => void): void {
  let [counted, line] = [0, 0];
  forEachBlock(text, 'page', ({ start, end }) => {
    const page = text.slice(start, end).replace(/^\s*[\n\r]/, '');
    if (!/\S/.test(page)) return;
    line += countLineBreaks(text.slice(counted, end - page.length));
    counted = end - page.length;
    visit(page, line);
  });
}
