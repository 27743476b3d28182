// The two ways in which corpus files are laid out: a sentence to a line, or a token to a line.
import type { Level, Pack } from '@tsheg/core';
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

/** What a file is read for. */
export interface Reading {
  readonly pack: Pack;
  readonly file: string;
  readonly level?: Level;
}

export type Parser = (text: string, reading: Reading) => Sentence[];

export function failAt(file: string, line: number, message: string): never {
  throw new TshegError('input', message, { file, line });
}

export const withoutSpace = (text: string): string => text.replace(/\s/g, '');

/** A line that is not blank, or a table's cell. */
export interface Line extends Sentence {
  readonly text: string;
}

/** Finds the words in lines of one sentence each. It sees them all, because a file keeps to one habit. */
export type LineParser = (lines: readonly Line[], reading: Reading) => Sentence[];

/** One sentence to a line; a blank line ends a paragraph. */
export const linesOf = (text: string): Line[] =>
  splitLines(text).flatMap((content, i, all) =>
    content.trim() ? [{ text: content.trim(), line: i + 1, opens: !all[i - 1]?.trim() }] : [],
  );

export interface Row {
  readonly fields: string[];
  readonly line: number;
}

/** One sentence of a file with a token to a line. */
export interface Block {
  readonly rows: Row[];
  /** What its `# text =` comment says. */
  readonly stated?: string;
  readonly opens: boolean;
}

export const fieldsOf = (content: string): string[] => content.split(content.includes('\t') ? '\t' : / +/);

/** One token to a line. A blank line ends a sentence, and so do the next one's comments. */
export function blocksOf(text: string, isComment: (content: string) => boolean): Block[] {
  const blocks: Block[] = [];
  let rows: Row[] = [];
  let comments: string[] = [];

  function close(): void {
    if (rows.length === 0) return;
    const stated = comments.map((comment) => /^#\s*text\s*=\s*(.*)/s.exec(comment)?.[1]).find(Boolean);
    blocks.push({ rows, stated, opens: comments.some((comment) => /^#\s*new(?:doc|par)/.test(comment)) });
    [rows, comments] = [[], []];
  }

  splitLines(text).forEach((typed, i) => {
    const content = typed.trim();
    if (!content) close();
    else if (!isComment(content)) rows.push({ fields: fieldsOf(content), line: i + 1 });
    else {
      if (/^#\s*(?:sent_id|text|newdoc|newpar)\b/.test(content)) close();
      comments.push(content);
    }
  });
  close();
  return blocks;
}

/** A block's sentence. The text that it states counts only if it has the words' characters, in any normal form. */
export function sentenceOf({ rows, stated, opens }: Block, words: string[], text?: string): Sentence {
  const spelt = withoutSpace(words.join(''));
  const forms = stated === undefined ? [] : [stated, stated.normalize(), stated.normalize('NFD')];
  return {
    words,
    text: forms.find((form) => withoutSpace(form) === spelt) ?? text,
    line: rows[0].line,
    opens,
  };
}
