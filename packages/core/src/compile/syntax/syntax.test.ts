import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSegmenter } from '../../index.js';
import { whole } from '../../patterns/regexps.js';
import { errorOf, toyPack } from '../../testing/toy.js';

const levelWith = (yaml) => toyPack({ 'sentences.yaml': yaml }).sentences;
const compiled = (pattern, more = '') => whole(levelWith(`candidates: '${pattern}'\n${more}`).candidates);
const matching = (pattern, texts) => texts.filter((text) => pattern.test(text));

test('a leading (?i) reaches the rule pass', () => {
  const rules = "rules: [{ name: city, before: '(?i) tp', boundary: false }]";
  const pack = toyPack({ 'sentences.yaml': `candidates: '\\.'\n${rules}` });
  expect(createSegmenter(pack, { mode: 'rules' }).sentences('TP. A. Tp. B.')).toEqual(['TP. A.', 'Tp. B.']);
});

test('(?i) matches what the i flag does', () => {
  const atoms = [
    'a',
    'Đ',
    'ς',
    'k+',
    '[a-cế]',
    '[^a-c]',
    '\\p{Lu}',
    '\\P{Ll}',
    '\\w',
    '\\W',
    '.',
    '𐐀',
    '\\x41?',
    '(?!b)',
    '|',
  ];
  const source = fc
    .array(fc.constantFrom(...atoms), { minLength: 1, maxLength: 2 })
    .map((parts) => parts.join(''));
  const characters = ['', ...'aAbBđĐσΣςkK\u212aếẾ𐐀𐐨1 '];
  const texts = characters.flatMap((first) => characters.map((second) => first + second));
  const property = fc.property(source, (pattern) => {
    expect(matching(compiled(`(?i)${pattern}`), texts)).toEqual(
      matching(new RegExp(`^(?:${pattern})$`, 'iu'), texts),
    );
  });
  fc.assert(property, { seed: 5, numRuns: 100 });
});

test('ignoring case stops at the end of its group or its named pattern', () => {
  const texts = ['abc', 'aBc', 'Abc', 'abC'];
  expect(matching(compiled('a (?i: b ) c'), texts)).toEqual(['abc', 'aBc']);
  expect(matching(compiled('a {{b}} c', "patterns: { b: ' (?i) x | b' }"), texts)).toEqual(['abc', 'aBc']);
  expect(matching(compiled('(?i) a {{b}} c', 'patterns: { b: b }'), texts)).toEqual(texts);
});

test.each([
  ['(?s) a', 'only (?i), not (?s)'],
  ['(?im) a', 'only (?i), not (?im)'],
  ['a (?i) b', 'must come first'],
  ['(?i) (?<one> a ) \\k<one>', 'back-reference'],
])('%s is refused at its line', (pattern, message) => {
  expect(errorOf(() => compiled(pattern))).toMatchObject({
    line: 1,
    message: expect.stringContaining(message),
  });
});

test.each([
  ['an end that NFC spells as two', '[\u0f40-\u0f69]', ['\u0f40', '\u0f56', '\u0f68'], ['\u0fb5']],
  ['ends that NFC replaces', '[\uf900-\ufa2d]', ['\ufa0e'], ['\u8c48']],
  ['marks after a letter', '[a\u0300-\u036f]', ['a', '\u0301'], ['\u00e9']],
  ['letters saved in NFD', '[\u00e0-\u1ef9]'.normalize('NFD'), ['\u00e9'], ['a', 'y']],
])('a range keeps %s', (_, range, inside, outside) => {
  for (const pattern of [compiled(range), compiled('{{own}}', `patterns: { own: '${range}' }`)])
    expect(matching(pattern, [...inside, ...outside])).toEqual(inside);
});

test('the rest of such a pattern is still in NFC, and so is its fingerprint', () => {
  const pattern = 'e\u0301 [\u0f40-\u0f69]';
  expect(compiled(pattern).test('\u00e9\u0f56')).toBe(true);
  const fingerprint = (token) => levelWith(`candidates: x\ntoken: '${token}'`).fingerprint;
  expect(fingerprint(pattern)).toBe(fingerprint(pattern.normalize()));
});
