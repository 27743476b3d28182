import { expect, test } from 'vitest';
import { ofSentences, stories, toyPack } from '../testing/toy.js';
import { suggestEntries } from './entries.js';

const pack = toyPack();
const entries = (...args) => suggestEntries(pack, ...args).map(({ entry }) => entry);

test('the word that mends most errors comes first, and what the rules settle is left out', () => {
  expect(suggestEntries(pack, stories(5))).toEqual([
    { entry: 'dr', boundary: false, count: 5, right: 5, precision: 100, gain: 5 },
    { entry: 'ran', boundary: true, count: 5, right: 5, precision: 100, gain: 0 },
    { entry: 'sat', boundary: true, count: 5, right: 5, precision: 100, gain: 0 },
  ]);
  expect(entries(stories(5), { all: true })).toContain('mr');
});

test('rare and unreliable words are left out', () => {
  const documents = [...stories(4), ofSentences('the DR.', 'end.')];
  expect(entries(documents)).toEqual([]);
  expect(suggestEntries(pack, documents, { minPrecision: 80 })).toMatchObject([
    { entry: 'dr', right: 4, gain: 3 },
  ]);
});

test('the token after the mark may be asked for', () => {
  expect(entries(stories(5), { token: 1 })).toEqual(['all', 'dr']);
});
