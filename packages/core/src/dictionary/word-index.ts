import { TshegError } from '../errors.js';
import { decodeIntegers, decodeText, encodeIntegers, encodeText } from '../model/bytes.js';
import { damaged, readContainer, writeContainer } from '../model/container.js';
import type { Lexicon } from './lexicon.js';
import { buildTrie } from './trie.js';

/** Several lexicons in one trie. Words that are alike in all but spelling share an *entry*. */
export interface WordIndex {
  /** Folded units, most used first; the id of each is its index plus one. */
  readonly units: readonly string[];
  readonly partsOfSpeech: readonly string[];
  /** The sum of each lexicon's counts. */
  readonly totals: readonly number[];
  /**
   * A row for each entry: its part of speech, then its band in each lexicon. Band 0 is "absent", and
   * band b is a count of about 2^(b-1). Row 0 is for words that no lexicon has.
   */
  readonly entries: Int32Array;
  readonly nodes: Int32Array;
}

const MOST_IDS = 0xffff;

/** Numbers things from 1 as they are met. Ids must fit the trie's 16 bits. */
function idIn<T>(ids: Map<T, number>, item: T, what: string): number {
  const id = ids.get(item) ?? ids.size + 1;
  if (id > MOST_IDS)
    throw new TshegError('limit', `A pack's dictionaries may hold at most ${MOST_IDS} different ${what}.`);
  if (id > ids.size) ids.set(item, id);
  return id;
}

/** Every word once, with its row of `WordIndex.entries`. The first lexicon to give a part of speech wins. */
function tabulate(
  lexicons: readonly Lexicon[],
  parts: Map<string, number>,
): { words: string[]; rows: Uint16Array } {
  const width = lexicons.length + 1;
  const places = new Map<string, number>();
  const rows = new Uint16Array(width * lexicons.reduce((sum, { counts }) => sum + counts.size, 0));
  lexicons.forEach(({ counts, partsOfSpeech }, source) => {
    for (const [word, count] of counts) {
      const at = places.get(word) ?? places.size * width;
      const part = rows[at] ? undefined : partsOfSpeech?.get(word);
      places.set(word, at);
      if (part) rows[at] = idIn(parts, part, 'parts of speech');
      rows[at + 1 + source] = 1 + Math.round(Math.log2(count));
    }
  });
  return { words: [...places.keys()], rows };
}

export function buildWordIndex(lexicons: readonly Lexicon[]): WordIndex {
  const width = lexicons.length + 1;
  const parts = new Map<string, number>();
  const { words, rows } = tabulate(lexicons, parts);

  const spellings = words.map((word) => word.split(' '));
  const uses = new Map<string, number>();
  for (const spelling of spellings) for (const unit of spelling) uses.set(unit, (uses.get(unit) ?? 0) + 1);
  const units = new Map<string, number>();
  for (const [unit] of [...uses].sort((a, b) => b[1] - a[1])) idIn(units, unit, 'units');

  const entries = new Map<string, number>();
  const keys = spellings.map((spelling, i) => {
    const row = String.fromCharCode.apply(
      null,
      rows.subarray(i * width, (i + 1) * width) as unknown as number[],
    );
    const entry = idIn(entries, row, 'pairings of part of speech and frequency');
    return String.fromCharCode(...spelling.map((unit) => units.get(unit) as number), 0, entry);
  });
  const cells = '\0'.repeat(width) + [...entries.keys()].join('');
  return {
    units: [...units.keys()],
    partsOfSpeech: [...parts.keys()],
    totals: lexicons.map(({ counts }) => [...counts.values()].reduce((sum, count) => sum + count, 0)),
    entries: new Int32Array(cells.length).map((_, i) => cells.charCodeAt(i)),
    nodes: buildTrie(keys.sort(), units.size),
  };
}

/** The trie is stored as it lies in memory (little-endian), so that loading it is one copy. */
export function encodeWordIndex({ nodes, entries, ...header }: WordIndex): Uint8Array {
  const stored = JSON.stringify({ ...header, cells: entries.length });
  return writeContainer([encodeText(stored), encodeIntegers(entries), new Uint8Array(nodes.buffer)]);
}

export function decodeWordIndex(bytes: Uint8Array, file: string): WordIndex {
  const [stored, cells, nodes] = readContainer(bytes, file);
  const header = JSON.parse(decodeText(stored));
  const entries = decodeIntegers(cells, header.cells);
  if (!entries) throw damaged(file, 'its dictionary has the wrong size');
  return { ...header, entries, nodes: new Int32Array(new Uint8Array(nodes).buffer) };
}
