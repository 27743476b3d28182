import { decodeIntegers, decodeText, encodeIntegers, encodeText } from '../../model/bytes.js';
import { damaged, readContainer, writeContainer } from '../../model/container.js';
import { TshegError } from '../../types/errors.js';
import type { Lexicon } from './lexicon.js';
import { buildTrie, entryOf } from './trie.js';

/** Several lexicons in one trie. Words that are alike in all but spelling share an *entry*. */
export interface WordIndex {
  /** Folded units, most used first; the id of each is its index plus one. */
  readonly units: readonly string[];
  readonly partsOfSpeech: readonly string[];
  /** The second half of the lexicons are the first half's unaccented twins. */
  readonly hasTwins?: boolean;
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

export const bandOf = (count: number): number => 1 + Math.round(Math.log2(count));

export function totalOf({ counts }: Lexicon): number {
  let total = 0;
  for (const count of counts.values()) total += count;
  return total;
}

/** Numbers things from 1 as they are met. Ids must fit the trie's 16 bits. */
export function idIn<T>(ids: Map<T, number>, item: T, what: string): number {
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
  const rowOf = new Map<string, number>();
  const rows = new Uint16Array(width * lexicons.reduce((sum, { counts }) => sum + counts.size, 0));
  lexicons.forEach(({ counts, partsOfSpeech }, source) => {
    for (const [word, count] of counts) {
      const at = rowOf.get(word) ?? rowOf.size * width;
      const part = rows[at] ? undefined : partsOfSpeech?.get(word);
      rowOf.set(word, at);
      if (part) rows[at] = idIn(parts, part, 'parts of speech');
      rows[at + 1 + source] = bandOf(count);
    }
  });
  return { words: [...rowOf.keys()], rows };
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
    totals: lexicons.map(totalOf),
    entries: new Int32Array(cells.length).map((_, i) => cells.charCodeAt(i)),
    nodes: buildTrie(keys.sort(), units.size),
  };
}

/**
 * A node is stored as its label and, unless that is 0, its entry and base. That is less than half of the trie's
 * size in memory, and the bytes of a built pack cost more time to parse than to decode.
 */
export function encodeWordIndex({ nodes, entries, ...header }: WordIndex): Uint8Array {
  const fields: number[] = [];
  for (let node = 0; node < nodes.length / 2; node++) {
    const label = nodes[2 * node + 1] & 0xffff;
    fields.push(label);
    if (label !== 0) fields.push(entryOf(nodes, node), nodes[2 * node]);
  }
  const sizes = { cells: entries.length, fields: fields.length, nodes: nodes.length / 2 };
  const stored = encodeText(JSON.stringify({ ...header, sizes }));
  return writeContainer([stored, encodeIntegers(entries), encodeIntegers(fields)]);
}

function decodeNodes(fields: Int32Array, count: number): Int32Array {
  const nodes = new Int32Array(2 * count);
  for (let at = 0, node = 0; node < count; node++) {
    const label = fields[at++];
    if (label === 0) continue;
    nodes[2 * node + 1] = (fields[at++] << 16) | label;
    nodes[2 * node] = fields[at++];
  }
  return nodes;
}

export function decodeWordIndex(bytes: Uint8Array, file: string): WordIndex {
  const sections = readContainer(bytes, file);
  const { sizes, ...header } = JSON.parse(decodeText(sections[0]));
  const entries = decodeIntegers(sections[1], sizes.cells);
  const fields = decodeIntegers(sections[2], sizes.fields);
  if (!entries || !fields) throw damaged(file, 'its dictionary has the wrong size');
  return { ...header, entries, nodes: decodeNodes(fields, sizes.nodes) };
}
