import { bandOf, childOf, entryOf, idIn, type Lexicon, totalOf, type WordIndex } from '@tsheg/core/internal';

/**
 * The index of `lexicons`, made from that of `indexed`, which had all their words and more. The trie stays as it is,
 * so this takes a small part of the time that building one does.
 */
export function recount(
  index: WordIndex,
  indexed: readonly Lexicon[],
  lexicons: readonly Lexicon[],
): WordIndex {
  const width = lexicons.length + 1;
  const nodes = index.nodes.slice();
  const unitIds = new Map(index.units.map((unit, i) => [unit, i + 1]));
  const rowOf = (entry: number): number[] => [...index.entries.subarray(width * entry, width * (entry + 1))];
  const entries = new Map<string, number>();
  for (let entry = 1; entry < index.entries.length / width; entry++) entries.set(rowOf(entry).join(), entry);

  const changed = indexed.flatMap((before, source) =>
    before === lexicons[source]
      ? []
      : [...before.counts].flatMap(([word, count]) =>
          lexicons[source].counts.get(word) === count ? [] : word,
        ),
  );
  for (const word of changed) {
    const node = word.split(' ').reduce((parent, unit) => childOf(nodes, parent, unitIds.get(unit) ?? 0), 0);
    const bands = lexicons.map(({ counts }) => (counts.has(word) ? bandOf(counts.get(word) as number) : 0));
    const row = [rowOf(entryOf(index.nodes, node))[0], ...bands].join();
    const entry = bands.some(Boolean) ? idIn(entries, row, 'pairings of part of speech and frequency') : 0;
    nodes[2 * node + 1] = (entry << 16) | (nodes[2 * node + 1] & 0xffff);
  }
  const cells = [...entries.keys()].flatMap((row) => row.split(',').map(Number));
  return {
    ...index,
    nodes,
    entries: Int32Array.from([...rowOf(0), ...cells]),
    totals: lexicons.map(totalOf),
  };
}
