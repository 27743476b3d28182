import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test, vi } from 'vitest';
import { scratch } from '../testing/scratch.js';
import { readList, userWordsIn, userWordsOf } from './lists.js';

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
  ['học_máy_sâu', ['học_máy_sâu', 'học máy sâu']],
  ['học_máy\t5', ['học_máy', 'học máy']],
  ['__init__', ['__init__']],
  ['云计算,5,n', ['云计算']],
  ['云计算，5，n', ['云计算']],
  ['云计算,n', ['云计算']],
  ['云计算,,', ['云计算']],
  ['ice cream;5', ['ice cream']],
  ['"salt, fine",5,n', ['salt, fine']],
  ['1,000', ['1,000']],
  ['yes, sir', ['yes, sir']],
  ['云计算 0', []],
  ['云计算,0,n', []],
  ['云计算\t\tn', ['云计算']],
])('the entry %j stands for %j', (entry, words) => {
  expect(userWordsIn(entry)).toEqual(words);
});

test('a list is in the input’s encoding only if it is not UTF-8', () => {
  const folder = scratch({ new: 'café \r\n\r\n# a comment\r\n', old: iconv.encode('café', 'windows-1252') });
  for (const name of ['new', 'old']) expect(readList(join(folder, name), 'windows-1252')).toEqual(['café']);
});

test('frequency 0 takes a word back, with a warning', () => {
  const warn = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(userWordsOf(['云计算 5', '创新办', '云计算 0 n'])).toEqual(['创新办']);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('1 user word of frequency 0, such as "云计算"'));
  warn.mockRestore();
});
