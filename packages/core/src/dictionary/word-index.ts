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

function numbering(what: string): { ids: Map<string, number>; idOf(name: string): number } {
  const ids = new Map<string, number>();
  return {
    ids,
    idOf(name) {
      if (ids.size === MOST_IDS && !ids.has(name)) {
        throw new TshegError(
          'limit',
          `A pack's dictionaries may hold at most ${MOST_IDS} different ${what}.`,
        );
      }
      if (!ids.has(name)) ids.set(name, ids.size + 1);
      return ids.get(name) as number;
    },
  };
}

export function buildWordIndex(lexicons: readonly Lexicon[]): WordIndex {
  const words = [...new Set(lexicons.flatMap(({ counts }) => [...counts.keys()]))];
  const spellings = words.map((word) => word.split(' '));
  const uses = new Map<string, number>();
  for (const spelling of spellings) for (const unit of spelling) uses.set(unit, (uses.get(unit) ?? 0) + 1);
  const units = numbering('units');
  for (const [unit] of [...uses].sort((a, b) => b[1] - a[1])) units.idOf(unit);

  const parts = numbering('parts of speech');
  const rows = numbering('pairings of part of speech and frequency');
  const entryByKey = new Map<string, number>();
  words.forEach((word, i) => {
    const part = lexicons.find(({ partsOfSpeech }) => partsOfSpeech?.has(word))?.partsOfSpeech?.get(word);
    const bands = lexicons.map(({ counts }) =>
      counts.has(word) ? 1 + Math.round(Math.log2(counts.get(word) ?? 1)) : 0,
    );
    const row = `${part ? parts.idOf(part) : 0},${bands}`;
    entryByKey.set(String.fromCharCode(...spellings[i].map(units.idOf)), rows.idOf(row));
  });

  const keys = [...entryByKey.keys()].sort();
  const absent = new Array(lexicons.length + 1).fill(0);
  return {
    units: [...units.ids.keys()],
    partsOfSpeech: [...parts.ids.keys()],
    totals: lexicons.map(({ counts }) => [...counts.values()].reduce((sum, count) => sum + count, 0)),
    entries: Int32Array.from(
      [absent, ...[...rows.ids.keys()].map((row) => row.split(',').map(Number))].flat(),
    ),
    nodes: buildTrie(
      keys,
      keys.map((key) => entryByKey.get(key) as number),
      units.ids.size,
    ),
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
