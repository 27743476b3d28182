import { listEntries, splitLines } from '../../text/lines.js';
import type { DictionarySpec } from '../../types/pack.js';
import type { Speller } from '../units/spelling.js';

/** One source of words. A word is spelt as its folded units with spaces between. */
export interface Lexicon {
  readonly counts: ReadonlyMap<string, number>;
  readonly partsOfSpeech?: ReadonlyMap<string, string>;
}

/** Longer entries are left out, which bounds the work at each unit. */
export const LONGEST_WORD = 24;

export interface DictionaryLine {
  readonly word: string;
  /** 1 if the line gives none. 0 says that this is not a word. */
  readonly frequency: number;
  readonly partOfSpeech?: string;
  /** The other way to read the line: in an alphabet, "Area 51" may be a name, or a word and its frequency. */
  readonly otherWord?: string;
}

/** A word, then a frequency, a tag or both. */
const SPACED = /^(.*?\S)(?:\s+(\d+)(?:\s+([A-Za-z]+))?|(?:\s+|[,;，]\s*)([a-z]{1,4}))$/su;
/** The same from a spreadsheet, where a cell may be quoted or empty. "1,000" is a number. */
const CELLS =
  /^(?!\d+(?:,\d{3})+$)("?)([^,;，]+|(?<=").+)\1[,;，] ?"?(\d*)"?(?:[,;，] ?"?([A-Za-z]*)"?)?[,;]*$/su;
const ENDS_IN_ALPHABET = /\p{LC}\p{M}*$/u;
/** A tag that cannot be a syllable of the word. */
const UNPRONOUNCEABLE = /^(?:[^aeiouy]+|eng)$/;

function entry(word: string, written = '', tag?: string, otherWord?: string): DictionaryLine {
  const count = Number(written);
  const frequency = /^\s*0+\s*$/.test(written) ? 0 : count > 1 && count < 2 ** 53 ? count : 1;
  return { word: word.trim(), frequency, partOfSpeech: tag || undefined, otherWord };
}

/** Reads jieba's `word [frequency] [tag]`. Tabs or commas part the fields without any doubt. */
export function parseDictionaryLine(line: string): DictionaryLine {
  if (line.includes('\t')) {
    const [word, frequency, tag] = line.split('\t');
    return entry(word, frequency, tag);
  }
  const cells = CELLS.exec(line);
  if (cells) return entry(cells[2], cells[3], cells[4]);
  const [, word, frequency, tag, loneTag] = SPACED.exec(line) ?? [];
  if (word === undefined) return entry(line);
  if (!ENDS_IN_ALPHABET.test(word)) return entry(word, frequency, tag ?? loneTag);
  if (frequency) return entry(word, frequency, tag, line);
  return entry(line, '', undefined, UNPRONOUNCEABLE.test(loneTag) ? word : undefined);
}

export const isListable = (spelling: readonly string[]): boolean =>
  spelling.length > 0 && spelling.length <= LONGEST_WORD && !spelling.includes('');

const parsed = new WeakMap<DictionarySpec, Lexicon>();

export function readDictionary(dictionary: DictionarySpec, spell: Speller): Lexicon {
  const cached = parsed.get(dictionary);
  if (cached) return cached;
  const counts = new Map<string, number>();
  const partsOfSpeech = new Map<string, string>();
  for (const line of listEntries(dictionary.text ?? '')) {
    const { word, frequency, partOfSpeech } = parseDictionaryLine(line);
    const spelling = spell(word);
    if (!isListable(spelling)) continue;
    const key = spelling.join(' ');
    // Entries that fold to one word: the most frequent speaks for them. One of frequency 0 is left out.
    if (frequency <= (counts.get(key) ?? 0)) continue;
    counts.set(key, frequency);
    if (partOfSpeech) partsOfSpeech.set(key, partOfSpeech);
  }
  parsed.set(dictionary, { counts, partsOfSpeech });
  return { counts, partsOfSpeech };
}

/** The words that look different without their diacritics, in that form. Words that become one add up. */
export function unaccentedTwin(
  { counts, partsOfSpeech }: Lexicon,
  unaccent: (text: string) => string,
): Lexicon {
  const twin = { counts: new Map<string, number>(), partsOfSpeech: new Map<string, string>() };
  for (const [word, count] of counts) {
    const bare = unaccent(word);
    if (bare === word || !isListable(bare.split(' '))) continue;
    const partOfSpeech = partsOfSpeech?.get(word);
    twin.counts.set(bare, (twin.counts.get(bare) ?? 0) + count);
    if (partOfSpeech && !twin.partsOfSpeech.has(bare)) twin.partsOfSpeech.set(bare, partOfSpeech);
  }
  return twin;
}

/** The text of a model's vocabulary section, from one lexicon for each standard. */
export function writeVocabulary(lexicons: readonly Lexicon[]): string {
  const words = [...new Set(lexicons.flatMap(({ counts }) => [...counts.keys()]))].sort();
  return words
    .map((word) => [word, ...lexicons.map(({ counts }) => counts.get(word) ?? 0)].join('\t'))
    .join('\n');
}

export function readVocabulary(text: string, standards: number): Lexicon[] {
  const lexicons = Array.from({ length: standards }, () => ({ counts: new Map<string, number>() }));
  for (const line of splitLines(text)) {
    const [word, ...counts] = line.split('\t');
    lexicons.forEach((lexicon, standard) => {
      if (Number(counts[standard]) >= 1) lexicon.counts.set(word, Number(counts[standard]));
    });
  }
  return lexicons;
}
