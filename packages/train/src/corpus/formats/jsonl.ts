import type { Level } from '@tsheg/core';
import { TshegError } from '@tsheg/core';
import { splitLines } from '@tsheg/core/internal';
import { type Document, goldSpans } from '../document.js';

const isStrings = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

function parseRecord(content: string, level: Level | undefined): Document {
  const record = JSON.parse(content);
  const wanted = level ?? (isStrings(record?.words) ? 'words' : 'sentences');
  if (typeof record?.text !== 'string' || !isStrings(record[wanted])) {
    throw new Error(`Expected an object with a "text" string and a "${wanted}" array of strings.`);
  }
  const source = typeof record.source === 'string' ? { id: record.source } : {};
  const document = { text: record.text, [wanted]: record[wanted], ...source };
  goldSpans(document, wanted);
  return document;
}

/** One object to a line. Records with the same `source` field are one document in cross-validation. */
export function parseJsonl(text: string, file: string, level: Level | undefined): Document[] {
  return splitLines(text).flatMap((content, i) => {
    try {
      return content.trim() ? [parseRecord(content.trim(), level)] : [];
    } catch (error) {
      const { message } = error as Error;
      throw new TshegError(
        'input',
        error instanceof SyntaxError ? `This line is not JSON: ${message}.` : message,
        { file, line: i + 1 },
      );
    }
  });
}
