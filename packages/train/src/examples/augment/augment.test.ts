import { toyPack } from '@tsheg/core/testing/toy';
import { expect, test } from 'vitest';
import { goldSpans } from '../../corpus/document.js';
import { createAugmenter } from './augment.js';

const PACK = 'code: xx\nname: Toy\ndiacritics: { letters: { ø: o } }';
const WORDS = {
  text: 'Ann Lee bøught café crème, twice.',
  words: ['Ann Lee', 'bøught', 'café crème', ',', 'twice', '.'],
  weight: 2,
};

function copies(level, way, documents = [WORDS], pack = PACK) {
  const head = level === 'words' ? 'units: { spacesInWords: true }' : "candidates: '[.]'";
  const compiled = toyPack({
    'pack.yaml': pack,
    [`${level}.yaml`]: `${head}\ntraining: { augment: [${way}] }`,
  });
  return createAugmenter(compiled, level)(documents, 0);
}

test.each([
  ['{ case: title }', 'Ann Lee|Bøught|Café Crème|,|Twice|.'],
  ['{ case: upper, unaccented: true }', 'ANN LEE|BOUGHT|CAFE CREME|,|TWICE|.'],
  ["{ replace: [[',', ';']] }", 'Ann Lee|bøught|café crème|;|twice|.'],
  ["{ names: { like: '\\p{Lu} .*', from: [[Ann], [Roe]] } }", 'Ann Roe|bøught|café crème|,|twice|.'],
])('%s', (way, expected) => {
  const [copy, ...more] = copies('words', way);
  expect([copy.words.join('|'), more]).toEqual([expected, []]);
  expect(goldSpans(copy, 'words')).toHaveLength(6);
});

test('a name must start as the new ones do', () =>
  expect(copies('words', "{ names: { like: '\\p{Lu} .*', from: [[Bo], [Roe]] } }")).toEqual([]));

test('fragments are short runs without punctuation, with their weight', () => {
  const made = copies('words', '{ fragment: 2, share: 20, weight: 0.25 }');
  const allowed = ['Ann Lee', 'Ann Lee bøught', 'bøught', 'bøught café crème', 'café crème', 'twice'];
  expect(made).toHaveLength(20);
  expect(new Set(made.map(({ text }) => text)).size).toBeGreaterThan(3);
  expect(made.filter(({ text, weight }) => !allowed.includes(text) || weight !== 0.5)).toEqual([]);
});

test('wrapping runs paragraphs together, and keeps their sentences', () => {
  const paragraphs = [['Top'], ['One two three.', 'Four five.']].map((sentences) => ({
    text: sentences.join(' '),
    sentences,
  }));
  expect(copies('sentences', '{ wrap: { widths: [8, 8] } }', paragraphs)).toMatchObject([
    { text: 'Top\nOne two\nthree.\nFour\nfive.', sentences: ['Top', 'One two\nthree.', 'Four\nfive.'] },
  ]);
});

test('a pack must say what its diacritics are', () =>
  expect(() => copies('words', '{ unaccented: true }', [WORDS], 'code: xx\nname: Toy')).toThrow(
    /words.yaml:2: Say under "diacritics"/,
  ));
