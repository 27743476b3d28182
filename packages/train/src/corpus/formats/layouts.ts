// The two ways in which corpus files are laid out: a sentence to a line, or a token to a line.
import { TshegError } from '@tsheg/core';
import { splitLines } from '@tsheg/core/internal';

/** A sentence, as far as its format records it. At least one of `text` and `words` is there. */
export interface Sentence {
  readonly text?: string;
  readonly words?: string[];
  /** Counts from 1. */
  readonly line: number;
  /** It opens a paragraph or a document. */
  readonly opens?: boolean;
}

export type Parser = (text: string, file: string) => Sentence[];

export const failAt = (file: string, line: number, message: string): never => {
  throw new TshegError('input', message, { file, line });
};

/** One sentence to a line; a blank line ends a paragraph. */
export function byLine(
  read: (content: string, line: number, file: string) => Omit<Sentence, 'line'>,
): Parser {
  return (text, file) =>
    splitLines(text).flatMap((content, i, lines) =>
      content.trim()
        ? [{ ...read(content.trim(), i + 1, file), line: i + 1, opens: !lines[i - 1]?.trim() }]
        : [],
    );
}

/** One token to a line, with `#` comments; a blank line ends a sentence. */
export function byBlock(read: (rows: Row[], file: string) => Omit<Sentence, 'line'>): Parser {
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
