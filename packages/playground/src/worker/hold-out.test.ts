import { expect, test } from 'vitest';
import { holdOut } from './hold-out.js';

const split = (texts, idOf = () => undefined) => {
  const documents = [...texts].map((text, i) => ({ text, id: idOf(i) }));
  const { training, heldOut } = holdOut(documents, 'gold.jsonl');
  return [training, heldOut].map((part) => part.map(({ text }) => text).join(''));
};

test('holds out the last fifth', () => {
  expect(split('abcdefghij')).toEqual(['abcdefgh', 'ij']);
});

test('keeps the documents of one id together', () => {
  expect(split('abcdefghij', (i) => `source ${i % 5}`)).toEqual(['abcdfghi', 'ej']);
});

test('splits by document when there are too few ids to share out', () => {
  expect(split('abcde', () => 'one source')).toEqual(['abcd', 'e']);
});

test('never trains on a repeat of a held-out text', () => {
  expect(split('aecde')).toEqual(['acd', 'e']);
});

test.each([
  ['', 0],
  ['abcd', 4],
  ['aaaaa', 1],
])('refuses the corpus "%s"', (texts, count) => {
  expect(() => split(texts)).toThrow(
    `gold.jsonl: Holding out a fifth takes 5 different documents, and this file has ${count}.`,
  );
});
