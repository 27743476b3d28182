import { expect, test } from 'vitest';
import { createSearchOptions } from '../search.js';
import { errorOf, TOY, toyPack } from '../testing/toy.js';

const compile = (yaml) =>
  toyPack({ 'pack.yaml': TOY + yaml, 'words.yaml': 'vocabulary: 0', 'lists/stop.txt': 'The # article\n' });

test("a user's pack has stop words, variants and stems of its own", () => {
  const { terms, miniSearch } = createSearchOptions(
    compile(`patterns: { plural: 's $' }
search:
  stopWords: [lists/stop.txt, of]
  variants: [[our, or]]
  stems: [['{{plural}}', '']]
  unstemmed: [News]`),
  );
  expect(terms('Colours news').map(({ term }) => term)).toEqual([
    'colours',
    'colors',
    'colour',
    'color',
    'news',
  ]);
  expect(miniSearch.tokenize('the news of')).toEqual(['news']);
});

test.each([
  ['search:\n  stopWords: lists/no.txt', 4, '"lists/no.txt" does not exist'],
  ["search:\n  stems:\n    - [a, b]\n    - ['(', b]", 6, 'Unterminated group'],
  ['search:\n  variant: []', 4, 'Did you mean "variants"?'],
])('a mistake in %j is reported with its line', (yaml, line, message) => {
  expect(errorOf(() => compile(yaml))).toMatchObject({ line, message: expect.stringContaining(message) });
});
