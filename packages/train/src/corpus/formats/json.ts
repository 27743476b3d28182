// Records with a `text` and its `words` or `sentences`. Those with one `source` are one document in cross-validation.
import type { Level } from '@tsheg/core';
import { TshegError } from '@tsheg/core';
import { splitLines } from '@tsheg/core/internal';
import { type Document, goldSpans } from '../document.js';
import { failAt, linesOf, type Reading } from './layouts.js';

export const isStrings = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

function documentOf(value: unknown, level: Level | undefined, fail: (message: string) => never): Document {
  const record: Record<string, unknown> = Object(value);
  const wanted = level ?? (isStrings(record.words) ? 'words' : 'sentences');
  if (typeof record.text !== 'string' || !isStrings(record[wanted])) {
    const array = level ? `"${level}"` : '"sentences" or "words"';
    return fail(`Expected an object with a "text" string and a ${array} array of strings.`);
  }
  const source = typeof record.source === 'string' ? { id: record.source } : {};
  const document = { text: record.text, [wanted]: record[wanted], ...source };
  try {
    goldSpans(document, wanted);
  } catch (error) {
    fail((error as Error).message);
  }
  return document;
}

function parse(text: string, fail: (reason: string) => never): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // The engine's message quotes the text, line breaks and all.
    return fail((error as Error).message.replace(/[\s\p{Cc}]+/gu, ' '));
  }
}

/** One record to a line. */
export function jsonl(text: string, { file, level }: Reading): Document[] {
  return linesOf(text).map(({ text: content, line }) => {
    const record = parse(content, (reason) => failAt(file, line, `This line is not JSON: ${reason}.`));
    return documentOf(record, level, (message) => failAt(file, line, message));
  });
}

/** The records of an array, of an object that wraps one array, or of a record alone. */
function recordsIn(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  const arrays = Object.values(Object(value)).filter(Array.isArray);
  return arrays.length === 1 && !isStrings(arrays[0]) && !('text' in Object(value)) ? arrays[0] : [value];
}

/** An array of records. */
export function json(text: string, { file, level }: Reading): Document[] {
  const value = parse(text, (reason) => {
    const position = /position (\d+)/.exec(reason)?.[1];
    const line = position === undefined ? undefined : splitLines(text.slice(0, Number(position))).length;
    throw new TshegError('input', `This is not JSON: ${reason}.`, { file, line });
  });
  return recordsIn(value).map((record, i) =>
    documentOf(record, level, (message) => {
      throw new TshegError('input', `Record ${i + 1}: ${message}`, { file });
    }),
  );
}
