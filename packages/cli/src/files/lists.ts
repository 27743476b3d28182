import { isUtf8 } from 'node:buffer';
import { listEntries, parseDictionaryLine } from '@tsheg/core/internal';
import { counted } from '../terminal/progress.js';
import { visible } from '../terminal/visible.js';
import { decodeFile, readBytes } from './read.js';

/** `encoding` was given for the input. A list may be too short to prove that it is UTF-8, so being valid is enough. */
export function readList(file: string, encoding?: string): string[] {
  const bytes = readBytes(file);
  return listEntries(decodeFile(bytes, file, isUtf8(bytes) ? undefined : encoding));
}

/** `_` may be typed text, or a space as `tsheg words` prints it. */
const spellingsOf = (word: string): string[] => [
  ...new Set([word, word.replace(/(?<=[^\s_])_(?=[^\s_])/g, ' ')]),
];

/**
 * The words that one line of a user dictionary stands for. Where it can be read in two ways, both count: if the
 * text has the longer one, that wins.
 */
export function userWordsIn(entry: string): string[] {
  const { word, frequency, otherWord } = parseDictionaryLine(entry);
  const readings = [frequency > 0 ? word : undefined, otherWord].filter((one) => one !== undefined);
  return readings.sort((a, b) => b.length - a.length).flatMap(spellingsOf);
}

/** The words of some user dictionaries. As in jieba, frequency 0 takes back a word that an earlier line gave. */
export function userWordsOf(entries: readonly string[]): string[] {
  const words = new Set<string>();
  const denied: string[] = [];
  for (const entry of entries) {
    const { word, frequency } = parseDictionaryLine(entry);
    if (frequency === 0) {
      denied.push(word);
      for (const spelling of spellingsOf(word)) words.delete(spelling);
    }
    for (const spelling of userWordsIn(entry)) words.add(spelling);
  }
  if (denied.length > 0) {
    const which = `${counted(denied.length, 'user word')} of frequency 0, such as "${visible(denied[0])}"`;
    console.error(`tsheg: warning: left out ${which}. The pack may still find such a word by itself.`);
  }
  return [...words];
}
