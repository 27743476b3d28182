// The rows of a CSV or TSV file, under a header that names a column of text.
/// <reference path="./ambient.d.ts" />
import { splitLines } from '@tsheg/core/internal';
import Papa from 'papaparse/papaparse.min.js';
import { failAt, type Row } from './layouts.js';

/** What a column may be called, best first. */
const NAMES = { text: ['text', 'sentence'], words: ['words', 'tokens', 'segmented'] };

/** A title, or Excel's "sep=;", may stand above the header. */
const LAST_HEADER_LINE = 10;

export interface Header {
  readonly delimiter: string;
  readonly names: readonly string[];
  /** The indexes of the two columns; one of them may be missing. */
  readonly text?: number;
  readonly words?: number;
  readonly line: number;
}

const nameOf = (cell: string): string => cell.trim().toLowerCase();

export function findHeader(text: string): Header | undefined {
  for (const [i, content] of text.split(/\r\n?|\n/, LAST_HEADER_LINE).entries()) {
    // The tab comes first, so that a file of one column is not cut at its commas.
    for (const delimiter of ['\t', ',', ';', '|']) {
      const names = (Papa.parse<string[]>(content, { delimiter }).data[0] ?? []).map(nameOf);
      const [text, words] = [NAMES.text, NAMES.words].map((known) =>
        known.map((name) => names.indexOf(name)).find((index) => index >= 0),
      );
      if ((text ?? words) !== undefined) return { delimiter, names, text, words, line: i + 1 };
    }
  }
  return undefined;
}

const unquoted = (cell: string): string =>
  /^".*"$/s.test(cell) && !cell.slice(1, -1).replaceAll('""', '').includes('"')
    ? cell.slice(1, -1).replaceAll('""', '"')
    : cell;

export const isBlank = ({ fields }: Row): boolean => fields.every((cell) => !cell.trim());

function parseRows(lines: readonly string[], header: Header, file: string): Row[] {
  const { delimiter, names } = header;
  const first = header.line + 1;
  // Many TSV files quote nothing, and in those a quotation may open in one row and close in another.
  const plain = lines.map((content, i) => ({
    fields: content.replace(/ +$/, '').split(delimiter).map(unquoted),
    line: first + i,
  }));
  const isPlain =
    delimiter === '\t' && plain.every((row) => isBlank(row) || row.fields.length === names.length);
  if (isPlain && names.length > 1) return plain;

  const body = lines.join('\n');
  const { data, errors } = Papa.parse<string[]>(body, { delimiter, newline: '\n' });
  if (errors.length > 0) {
    if (isPlain) return plain;
    const line = first + splitLines(body.slice(0, errors[0].index)).length - 1;
    failAt(file, line, 'A quoted cell does not end where it should. Inside one, write " as "".');
  }
  let next = first;
  return data.map((fields) => {
    const line = next;
    next += splitLines(fields.join('')).length;
    return { fields, line };
  });
}

/** The rows under the header, blank ones among them. */
export function rowsOf(text: string, header: Header, file: string): Row[] {
  const { delimiter, names } = header;
  // Files that were put together repeat their header.
  const rows = parseRows(splitLines(text).slice(header.line), header, file).filter(
    ({ fields }) => fields.map(nameOf).join() !== names.join(),
  );
  const wide = rows.find((row) => !isBlank({ ...row, fields: row.fields.slice(names.length) }));
  if (wide) {
    const fix = `Put quotes round a cell that holds ${delimiter === '\t' ? 'a tab' : `"${delimiter}"`}`;
    failAt(
      file,
      wide.line,
      `This row has ${wide.fields.length} cells, and the header ${names.length}. ${fix}.`,
    );
  }
  return rows;
}
