import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { scratch } from '../testing/scratch.js';
import { readList, userWordsIn } from './lists.js';

test.each([
  ['ice cream', ['ice cream']],
  ['hot dog', ['hot dog']],
  ['42', ['42']],
  ['ice cream\t5\tn', ['ice cream']],
  ['שלום 5 n', ['שלום']],
  ['שלום 5', ['שלום']],
  ['שלום nz', ['שלום']],
  ['C++ 3 nz', ['C++']],
  ['Area 51', ['Area 51', 'Area']],
  ['ice cream 5 n', ['ice cream 5 n', 'ice cream']],
  ['ice cream nz', ['ice cream nz', 'ice cream']],
])('the entry %j stands for %j', (entry, words) => {
  expect(userWordsIn(entry)).toEqual(words);
});

test('a list is in the input’s encoding only if it is not UTF-8', () => {
  const folder = scratch({ new: 'café \r\n\r\n# a comment\r\n', old: iconv.encode('café', 'windows-1252') });
  for (const name of ['new', 'old']) expect(readList(join(folder, name), 'windows-1252')).toEqual(['café']);
});
