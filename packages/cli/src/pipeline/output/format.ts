import type { Fence } from '@tsheg/core/internal';
import type { Utf8Writer } from './utf8-writer.js';

export interface Origin {
  /** The record's first line in its file. */
  readonly line: number;
  /** The same, counted through all the files. */
  readonly serial: number;
  /** For a record of a text file, the code fence that the records before it left open. */
  readonly fence?: Fence;
}

/** Segments one record's text, and writes the result. */
export type Format = (text: string, writer: Utf8Writer, origin: Origin) => void;

const LINE_BREAK = /[\n-\r\u2028\u2029]/;

/** Puts a space for each line break and the white space around it, or nothing beside an `unspaced` character. */
export function onOneLine(text: string, unspaced?: RegExp): string {
  if (!LINE_BREAK.test(text)) return text;
  return text.replace(/\s+/g, (space, at: number) => {
    if (!LINE_BREAK.test(space)) return space;
    return unspaced?.test(text[at - 1]) || unspaced?.test(text[at + space.length]) ? '' : ' ';
  });
}
