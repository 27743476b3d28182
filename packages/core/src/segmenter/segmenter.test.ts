import { expect, test } from 'vitest';
import { createSegmenter, TshegError } from '../index.js';
import { errorOf, toyPack } from '../testing/toy.js';

const pack = toyPack({ 'sentences.yaml': "candidates: '\\.'", 'words.yaml': '' });
const segmenter = createSegmenter(pack);

test.each([
  [{ mode: 'hybird' }, 'Did you mean "hybrid"?'],
  [{ standard: 'old' }, 'Known: default.'],
  [{ lineBreaks: true }, 'Known: hard, soft, auto.'],
  [{ userWords: 'one' }, 'array of strings'],
  [{ userwords: [] }, 'Did you mean "userWords"?'],
  ['rules', 'must be an object'],
])('the options %j are refused', (options, message) => {
  const error = errorOf(() => createSegmenter(pack, options));
  expect(error).toBeInstanceOf(TshegError);
  expect(error).toMatchObject({ code: 'option', message: expect.stringContaining(message) });
});

test('a wrong pack, level or text is named', () => {
  expect(() => createSegmenter('xx')).toThrow('Expected a language pack');
  expect(() => createSegmenter({ ...pack, format: 2 })).toThrow('Upgrade tsheg');
  expect(() => createSegmenter({ ...pack, words: undefined }).words('a')).toThrow('no words level');
  expect(() => segmenter.spans('a', 'word')).toThrow('Did you mean "words"?');
  expect(() => segmenter.words(null)).toThrow('must be a string, not null');
});

test('blank text has no segments', () => {
  expect([segmenter.sentences(''), segmenter.words(' \n\u3000\ufeff')]).toEqual([[], []]);
});

test('an invisible character joins what it touches', () => {
  expect(segmenter.words('so\u00adft \u200bgo\u200b, on')).toEqual([
    'so\u00adft',
    '\u200bgo\u200b',
    ',',
    'on',
  ]);
  expect(segmenter.sentences('A.\u200b B.')).toEqual(['A.\u200b', 'B.']);
});

test('an invisible character that stands apart is a word, but no sentence', () => {
  expect(segmenter.words('a \u200b b \0')).toEqual(['a', '\u200b', 'b', '\0']);
  expect(segmenter.sentences('A. \u200b B. \0')).toEqual(['A.', '\u200b B. \0']);
});

test('a grapheme cluster is never split', () => {
  const clusters = ['👩🏽‍🚀', '🇻🇳', '🇨🇳', '#️⃣', '.\u0301', '\ud83d'];
  expect(segmenter.words(clusters.join(''))).toEqual(clusters);
  expect(segmenter.sentences('a.\u0301b')).toEqual(['a.\u0301', 'b']);
});

test('names that objects inherit are only words', () => {
  const words = ['__proto__', 'constructor'];
  expect(
    createSegmenter(pack, { userWords: words, abbreviations: words }).words('__proto__ constructor'),
  ).toEqual(words);
});
