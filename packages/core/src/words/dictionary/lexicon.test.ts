import { expect, test } from 'vitest';
import { readDictionary } from './lexicon.js';

test('a dictionary has jieba’s columns, and leaves out words of frequency 0', () => {
  const text = '甲 5 n\n乙 nz\n丙,7,v\n丁 0 n\n戊\t\ta\nvitamin c\n';
  const { counts, partsOfSpeech } = readDictionary({ name: 'own', weight: 1, text }, (word) => [word]);
  expect(Object.fromEntries(counts)).toEqual({ 甲: 5, 乙: 1, 丙: 7, 戊: 1, 'vitamin c': 1 });
  expect(Object.fromEntries(partsOfSpeech)).toEqual({ 甲: 'n', 乙: 'nz', 丙: 'v', 戊: 'a' });
});
