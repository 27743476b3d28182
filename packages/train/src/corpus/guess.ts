// Tells a corpus file's format from its name and its text.
import type { CorpusFormat } from '@tsheg/core/internal';
import { findHeader } from './formats/cells.js';
import { isColumnComment, POSITION_TAG } from './formats/columns.js';
import { fieldsOf, linesOf, type Reading } from './formats/layouts.js';
import { guessLineFormat } from './formats/lines.js';
import { shareOf } from './spacing.js';

const HEAD_CHARACTERS = 20_000;

function jsonFormat(text: string, extension: string): CorpusFormat | undefined {
  const isLines = extension === 'jsonl' || extension === 'ndjson';
  if (/^\s*\[\s*\{\s*"/.test(text)) return 'json';
  if (!/^\s*\{\s*"/.test(text)) return isLines ? 'jsonl' : extension === 'json' ? 'json' : undefined;
  const [first, second] = text.trim().split(/[\r\n]+/, 2);
  if (second === undefined) return extension === 'json' ? 'json' : 'jsonl';
  return first.trimEnd().endsWith('}') || (isLines && first.trim() !== '{') ? 'jsonl' : 'json';
}

function tokenFormat(head: readonly string[], extension: string): CorpusFormat | undefined {
  const rows = head.filter((content) => !isColumnComment(content)).map(fieldsOf);
  const isToken = (fields: string[]): boolean => /^\d+(?:[-.]\d+)?$/.test(fields[0]) && fields.length >= 8;
  const hasEmptyColumns = rows.some((fields) => fields.includes('_'));
  if (hasEmptyColumns && shareOf(rows, isToken) >= 0.9) return 'conllu';
  const tags = rows
    .map((fields) => (fields.length <= 6 ? fields[fields.length - 1].trim() : ''))
    .filter((tag) => POSITION_TAG.test(tag));
  if (tags.length >= Math.max(2, 0.9 * rows.length))
    return tags.some((tag) => /^[MES]/i.test(tag)) ? 'bmes' : 'iob2';
  if (extension === 'bmes' || extension === 'bioes') return 'bmes';
  if (/^(?:iob2?|bio)$/.test(extension)) return 'iob2';
  if (/^conll[ux]?$/.test(extension)) return /^\d/.test(rows[0]?.[0] ?? '1') ? 'conllu' : 'iob2';
  return undefined;
}

/** Whether the lines are rows that start with an id, under a header or not. */
function hasIds(head: readonly string[], delimiter: string): boolean {
  const ids = head.slice(1).map((content) => content.split(delimiter, 2));
  // Neither "1,000" nor "In 1990, " starts with an id.
  const isId = ([id, next]: string[]): boolean =>
    /^"?[\w.-]*\d"?$/.test(id) && next !== undefined && (delimiter === '\t' || !/^[\d\s]/.test(next));
  return ids.length >= 2 && shareOf(ids, isId) >= 0.9;
}

function tableFormat(text: string, head: readonly string[], extension: string): CorpusFormat | undefined {
  const header = findHeader(text);
  const isNamed = extension === 'csv' || extension === 'tsv';
  if (isNamed && !(header && header.names.length > 1)) return extension;
  if (header && header.delimiter !== '|') {
    // Elsewhere, "text" may be a word of a sentence. A header is followed by rows as wide as itself.
    const { delimiter, names, line } = header;
    const next = text
      .split(/\r\n?|\n/, line + 20)
      .slice(line)
      .filter(Boolean);
    const isWide = (content: string): boolean => content.split(delimiter).length >= names.length;
    const isHeader =
      names.length > 1
        ? names.every((name) => !/[.!?]$/.test(name)) && shareOf(next, isWide) >= 0.4
        : line === 1;
    if (isNamed || isHeader) return delimiter === '\t' ? 'tsv' : 'csv';
  }
  if (isNamed) return extension;
  if (hasIds(head, '\t')) return 'tsv';
  return hasIds(head, ',') || hasIds(head, ';') ? 'csv' : undefined;
}

export function guessFormat(text: string, reading: Reading): CorpusFormat {
  const extension = /\.(\w+?)(?:\.gz)?$/i.exec(reading.file)?.[1].toLowerCase() ?? '';
  if (extension === 'conllu') return 'conllu';
  const start = text.slice(0, HEAD_CHARACTERS);
  const head = linesOf(start).map((line) => line.text);
  return (
    jsonFormat(text, extension) ??
    tokenFormat(head, extension) ??
    tableFormat(start, head, extension) ??
    guessLineFormat(linesOf(text), reading)
  );
}
