import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDictionaryLine } from './lexicon.js';
import { childOf, entryOf } from './trie.js';
import { buildWordIndex, decodeWordIndex, encodeWordIndex } from './word-index.js';

function lookUp({ units, nodes, entries, totals }, word) {
  let node = 0;
  for (const unit of word.split(' ')) {
    node = childOf(nodes, node, units.indexOf(unit) + 1);
    if (node === 0) break;
  }
  const width = totals.length + 1;
  return [...entries.subarray(entryOf(nodes, node) * width).subarray(0, width)];
}

test('the trie has every word and no other', () => {
  const word = fc
    .array(fc.constantFrom(...'abcdefg'), { minLength: 1, maxLength: 4 })
    .map((units) => units.join(' '));
  fc.assert(
    fc.property(
      fc.array(word, { maxLength: 300, size: 'max' }),
      fc.array(word, { minLength: 50 }),
      (listed, others) => {
        const built = buildWordIndex([{ counts: new Map(listed.map((one) => [one, 1])) }]);
        const index = decodeWordIndex(encodeWordIndex(built), '');
        for (const one of [...listed, ...others])
          expect(lookUp(index, one)[1]).toBe(Number(listed.includes(one)));
      },
    ),
    { seed: 4, numRuns: 40 },
  );
});

test("an entry has the word's part of speech and its band in each lexicon", () => {
  const index = buildWordIndex([
    { counts: new Map([['a b', 8]]), partsOfSpeech: new Map([['a b', 'noun']]) },
    { counts: new Map(Object.entries({ 'a b': 1, c: 2 })) },
  ]);
  expect(index.partsOfSpeech).toEqual(['noun']);
  expect([lookUp(index, 'a b'), lookUp(index, 'c')]).toEqual([
    [1, 4, 1],
    [0, 0, 2],
  ]);
});

test.each([
  ['ice cream', { word: 'ice cream', frequency: 1 }],
  ['ice cream 12 n', { word: 'ice cream', frequency: 12, partOfSpeech: 'n' }],
  ['route 66\t\tn', { word: 'route 66', frequency: 1, partOfSpeech: 'n' }],
])('the dictionary line %j', (line, expected) => {
  expect(parseDictionaryLine(line)).toMatchObject(expected);
});
