import { isUtf8 } from 'node:buffer';
import { listEntries } from '@tsheg/core/internal';
import { decodeFile, readBytes } from './read.js';

/** `encoding` was given for the input. A list may be too short to prove that it is UTF-8, so being valid is enough. */
export function readList(file: string, encoding?: string): string[] {
  const bytes = readBytes(file);
  return listEntries(decodeFile(bytes, file, isUtf8(bytes) ? undefined : encoding));
}

/** jieba's `word [frequency] [tag]`. */
const COLUMNS = /^(.*?\S)(?:\s+(\d+)(?:\s+[A-Za-z]{1,5})?|\s+([a-z]{1,4}))$/su;
const ENDS_IN_ALPHABET = /\p{LC}\p{M}*$/u;
/** A tag that cannot be a syllable of the word. */
const UNPRONOUNCEABLE = /^(?:[^aeiouy]+|eng)$/;

/**
 * The words that one line of a user dictionary stands for. In an alphabet, "Area 51" may be a name or a word
 * and its frequency, so both readings count: where the text has the longer one, it wins.
 */
export function userWordsIn(entry: string): string[] {
  if (entry.includes('\t')) return [entry.slice(0, entry.indexOf('\t')).trim()];
  const match = COLUMNS.exec(entry);
  if (!match) return [entry];
  const [, word, frequency, tag] = match;
  if (!ENDS_IN_ALPHABET.test(word)) return [word];
  return frequency || UNPRONOUNCEABLE.test(tag) ? [entry, word] : [entry];
}
