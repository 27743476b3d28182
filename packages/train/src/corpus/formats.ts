import { TshegError } from '@tsheg/core/errors';
import type { CorpusFormat } from '@tsheg/core/pack';
import { splitLines } from '@tsheg/core/text/lines';

/** A sentence, as far as its format records it. At least one of `text` and `words` is there. */
export interface Sentence {
  readonly text?: string;
  readonly words?: string[];
  /** Counts from 1. */
  readonly line: number;
  /** It opens a paragraph or a document. */
  readonly opens?: boolean;
}

type Parser = (text: string, file: string) => Sentence[];

const failAt = (file: string, line: number, message: string): never => {
  throw new TshegError('input', message, { file, line });
};

/** One sentence to a line; a blank line ends a paragraph. */
function byLine(read: (content: string, line: number, file: string) => Omit<Sentence, 'line'>): Parser {
  return (text, file) =>
    splitLines(text).flatMap((content, i, lines) =>
      content.trim()
        ? [{ ...read(content.trim(), i + 1, file), line: i + 1, opens: !lines[i - 1]?.trim() }]
        : [],
    );
}

/** One token to a line, with `#` comments; a blank line ends a sentence. */
function byBlock(read: (rows: Row[], file: string) => Omit<Sentence, 'line'>): Parser {
  return (text, file) => {
    const sentences: Sentence[] = [];
    let rows: Row[] = [];
    let comments: string[] = [];
    [...splitLines(text), ''].forEach((typed, i) => {
      const content = typed.trim();
      if (/^#(?: |$)/.test(content) && rows.length === 0 && !content.includes('\t')) comments.push(content);
      else if (content)
        rows.push({ fields: content.split(content.includes('\t') ? '\t' : / +/), line: i + 1 });
      else if (rows.length > 0) {
        const stated = comments.find((comment) => /^# text ?=/.test(comment))?.replace(/^# text ?= ?/, '');
        const sentence = read(rows, file);
        const fits = stated?.replace(/\s/g, '') === sentence.words?.join('').replace(/\s/g, '');
        const opens = comments.some((comment) => /^# new(?:doc|par)/.test(comment));
        sentences.push({ ...sentence, ...(fits && { text: stated }), line: rows[0].line, opens });
        [rows, comments] = [[], []];
      }
    });
    return sentences;
  };
}

interface Row {
  readonly fields: string[];
  readonly line: number;
}

const conllu = byBlock((rows, file) => {
  const words: string[] = [];
  let text = '';
  let covered = 0;
  for (const { fields, line } of rows) {
    const [, first, last] = /^(\d+)(?:-(\d+)|\.\d+)?$/.exec(fields[0]) ?? [];
    if (!first || fields.length < 2) failAt(file, line, 'Expected a CoNLL-U token: an id, a tab and a word.');
    // A multiword token stands for the words in its range, and an empty node is not in the text.
    if (Number(first) <= covered || fields[0].includes('.')) continue;
    covered = Number(last ?? first);
    words.push(fields[1]);
    text += fields[1] + (fields[9]?.includes('SpaceAfter=No') ? '' : ' ');
  }
  return rows[0].fields.length >= 10 ? { words, text: text.trimEnd() } : { words };
});

/** A syllable or character, then a tag that starts with B, I or O. A word's parts are joined by tabs for now. */
const iob2 = byBlock((rows, file) => {
  const words: string[] = [];
  for (const { fields, line } of rows) {
    const tag = fields.at(-1) as string;
    if (!/^[BIO](?:[-_]\w+)?$/.test(tag))
      failAt(file, line, 'Expected a unit, then a tag that starts with B, I or O.');
    if (fields.length < 2) continue;
    if (tag.startsWith('I') && words.length > 0) words[words.length - 1] += `\t${fields[0]}`;
    else words.push(fields[0]);
  }
  return { words };
});

/** `_` between two letters or digits is a space inside a word, as `tsheg words` writes it. */
const spaced = byLine((content) => ({
  words: content.split(/\s+/).map((word) => word.replace(/(?<=[\p{L}\p{M}\p{N}.])_(?=[\p{L}\p{N}])/gu, '\v')),
}));

/** `word/tag`, where `[` and `]tag` may group words, and a line may start with an id of digits and hyphens. */
const tagged = byLine((content, line, file) => ({
  words: content
    .replace(/^\d+(?:-\d+){2,}\/\w+/, '')
    .split(/\s+/)
    .filter(Boolean)
    .map(
      (token) =>
        /^\[?(.+)\/\w+(?:\]\w+)?$/.exec(token)?.[1] ??
        failAt(file, line, `Expected word/tag, not "${token}".`),
    ),
}));

const tsv: Parser = (text, file) => {
  const [header, ...rows] = byLine((content) => ({ text: content }))(text, file);
  const column = header?.text?.split('\t').indexOf('text') ?? -1;
  if (column < 0) failAt(file, 1, 'Expected a header row with a column named "text".');
  return rows.map((row) => {
    const cell = row.text?.split('\t')[column] ?? failAt(file, row.line, 'This row has no "text" cell.');
    return { ...row, text: /^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell };
  });
};

export const PARSERS: Record<Exclude<CorpusFormat, 'jsonl' | 'brat'>, Parser> = {
  lines: byLine((content) => ({ text: content })),
  tsv,
  conllu,
  iob2,
  spaced,
  tagged,
};
