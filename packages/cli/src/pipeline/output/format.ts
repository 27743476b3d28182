import type { Utf8Writer } from './utf8-writer.js';

export interface Origin {
  /** The record's first line in its file. */
  readonly line: number;
  /** The same, counted through all the files. */
  readonly serial: number;
}

/** Segments one record's text, and writes the result. */
export type Format = (text: string, writer: Utf8Writer, origin: Origin) => void;

/** Puts a space for each line break and the white space around it. */
export const onOneLine = (text: string): string =>
  /[\n-\r\u2028\u2029]/.test(text)
    ? text.replace(/\s+/g, (space) => (/[\n-\r\u2028\u2029]/.test(space) ? ' ' : space))
    : text;
