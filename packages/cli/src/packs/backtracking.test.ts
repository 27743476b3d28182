import { toyPack } from '@tsheg/core/testing/toy';
import { expect, test } from 'vitest';
import { slowPatterns } from './backtracking.js';

const withRule = (key, pattern) =>
  toyPack({
    'sentences.yaml': `candidates: x\nrules: [{ name: own, ${key}: '${pattern}', boundary: true }]`,
  });

test.each([
  ['after', '( \\p{L}+ \\s? )+ :'],
  ['before', '( \\p{L}+ \\s? )+ :'],
  ['before', ': ( \\p{L}+ \\s? )+'],
  ['mark', '( \\.+ [ ]? )+'],
  ['after', '( \\w | \\d )+ :'],
  ['after', '( a | b | ab )* c'],
  ['after', '( \\p{L}{1,20} \\s? ){1,40} :'],
  ['after', '(?= ( a+ )+ b )'],
])('%s: %s is named', (key, pattern) => {
  expect(slowPatterns(withRule(key, pattern))).toEqual([
    { file: 'sentences.yaml', name: `"${key}" of the rule "own"` },
  ]);
});

test.each([
  '\\p{L}+ ( \\s \\p{L}+ )* :',
  '( \\p{L}+ \\s )+ :',
  '( \\p{L}+ \\s? )+',
  '( \\w | \\d ){1,4} :',
  '( \\d | (?! \\d ) \\w )+ :',
  '(?i) ( ab | c )+ :',
])('%s is safe', (pattern) => expect(slowPatterns(withRule('after', pattern))).toEqual([]));

test('word rules and attributes are looked at too', () => {
  const yaml =
    "rules: [{ name: own, match: '( a+ )+ b' }]\nattributes: { kind: { classes: { odd: '( a+ )+' } } }";
  expect(slowPatterns(toyPack({ 'words.yaml': yaml })).map(({ name }) => name)).toEqual([
    '"match" of the rule "own"',
    'the class "odd" of the attribute "kind"',
  ]);
});
