// CSV and TSV: a sentence in each row. Its words may be marked in the text's cell, or in a column of their own.
import { isSpaced, joinParts } from '../spacing.js';
import { findHeader, type Header, isBlank, rowsOf } from './cells.js';
import { isStrings } from './json.js';
import {
  failAt,
  type Line,
  type Parser,
  type Reading,
  type Row,
  type Sentence,
  withoutSpace,
} from './layouts.js';
import { guessLineFormat, LINE_PARSERS, type LineFormat } from './lines.js';

/** One column's cells that are not empty. A blank row ends a paragraph. */
function cellsOf(rows: readonly Row[], column: number, { names }: Header, file: string): Line[] {
  return rows.flatMap((row, i) => {
    if (isBlank(row)) return [];
    const cell = row.fields[column] ?? failAt(file, row.line, `This row has no "${names[column]}" cell.`);
    return cell.trim() ? [{ text: cell, line: row.line, opens: i > 0 && isBlank(rows[i - 1]) }] : [];
  });
}

/** A line break in a cell only wraps its sentence, and would force a cut if it stayed. */
function unwrapped(cell: Line, format: LineFormat, { pack, file, level }: Reading): Line {
  if (format === 'lines' && !cell.text.includes('\n')) return cell;
  const parts = cell.text.split('\n').flatMap((part) => part.trim() || []);
  const isForSentences = level === 'sentences' || format === 'lines';
  if (isForSentences && parts.slice(0, -1).some((part) => /\p{Sentence_Terminal}$/u.test(part))) {
    const fix = 'Give each sentence a row, or take the line break out';
    failAt(file, cell.line, `A line break in this cell may or may not end a sentence. ${fix}.`);
  }
  return { ...cell, text: joinParts(parts, format === 'spaced' || format === 'tagged' || isSpaced(pack)) };
}

function parseCells(cells: readonly Line[], reading: Reading): Sentence[] {
  const format = guessLineFormat(cells, reading);
  const lines = cells.map((cell) => unwrapped(cell, format, reading));
  return LINE_PARSERS[format](lines, reading);
}

/** A list in a cell, as JSON. */
function listIn({ text, line }: Line, file: string): string[] {
  try {
    const list: unknown = JSON.parse(text);
    if (isStrings(list)) return list.filter((word) => word.trim());
  } catch {
    // What is wrong with it is said below.
  }
  return failAt(
    file,
    line,
    'Write this list of words as JSON, in double quotes, or with spaces between them.',
  );
}

function parseWordCells(cells: readonly Line[], reading: Reading): Sentence[] {
  if (!cells.every(({ text }) => /^\[\s*["'].*\]$/s.test(text.trim())))
    return parseCells(cells, { ...reading, level: 'words' });
  return cells.map((cell) => ({ ...cell, text: undefined, words: listIn(cell, reading.file) }));
}

export const table: Parser = (text, reading) => {
  const { file, level } = reading;
  const header =
    findHeader(text) ??
    failAt(file, 1, 'Expected a header row with a column named "text". Add one, or rename the column.');
  const rows = rowsOf(text, header, file);
  const texts = header.text === undefined ? [] : cellsOf(rows, header.text, header, file);
  const cells = header.words === undefined ? [] : cellsOf(rows, header.words, header, file);
  // A column called "words" may only count them.
  const hasWords = cells.some((cell) => !/^\d+$/.test(cell.text.trim()));
  if (!hasWords || (level === 'sentences' && texts.length > 0)) return parseCells(texts, reading);

  const textAt = new Map(texts.map((cell) => [cell.line, cell.text.replaceAll('\n', ' ')]));
  return parseWordCells(cells, reading).map((sentence) => {
    const stated = textAt.get(sentence.line);
    if (stated === undefined) return sentence;
    if (withoutSpace(stated) !== withoutSpace(sentence.words?.join('') ?? ''))
      failAt(file, sentence.line, "This row's words do not spell its text.");
    return { ...sentence, text: stated };
  });
};
