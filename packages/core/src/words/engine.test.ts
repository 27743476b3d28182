import { describe, expect, test } from 'vitest';
import { createSegmenter } from '../index.js';
import { toyPack, withWeights } from '../testing/toy.js';
import { WINDOW } from './units/scanner.js';

/** Each Latin letter is a unit, as a Han character is. */
const letters = (yaml = '', list = '') =>
  toyPack({
    'words.yaml': `include: [numbers]\nunits: { runs: ['\\d'] }\ndictionaries: { list: { file: list.txt } }\n${yaml}`,
    'list.txt': list,
  });
const words = (pack, text, options) => createSegmenter(pack, options).words(text).join('|');

describe('matchers', () => {
  const list = 'a 50\nab 1\nbc 50\nc 1\nwxyz';

  test.each([
    ['longest', 'ab|c|wxyz|q'],
    ['overlap', 'a|bc|wxyz|q'],
    ['frequency', 'a|bc|wxyz|q'],
  ])('%s', (matcher, expected) => {
    expect(words(letters(`matcher: ${matcher}`, list), 'abcwxyzq')).toBe(expected);
  });

  test('overlap keeps the longer word when it is the more probable', () => {
    expect(words(letters('matcher: overlap', 'a 1\nab 50\nbc 1\nc 50'), 'abc')).toBe('ab|c');
  });

  test('look-up ignores case and width, and the text is left as typed', () => {
    expect(words(letters('', 'ab'), 'AＢ')).toBe('AＢ');
  });

  test('no word crosses white space unless the pack allows it, and none ever a tab or line', () => {
    expect(words(letters('', 'ab'), 'a b')).toBe('a|b');
    const spaced = toyPack({
      'words.yaml': 'units: { spacesInWords: true }\ndictionaries: { list: { file: list.txt } }',
      'list.txt': 'ice cream',
    });
    expect(words(spaced, 'ice\u00a0cream ice\tcream ice\ncream')).toBe('ice\u00a0cream|ice|cream|ice|cream');
  });
});

describe('the model', () => {
  const yaml = `
rules:
  - { name: date, at: '\\d+', match: '{{date}}', kind: date }
  - { name: decimal, at: '\\d+', match: '{{decimal}}', action: join }
  - { name: comma, at: ',' }
templates: { C0: text(0), C1: text(1) }`;
  // Everything leans to S, but "a" to B, and whatever precedes "z" to B or M.
  const pack = withWeights(letters(yaml), 'words', {
    bias: { '': [-1, -1, -1] },
    C0: { a: [4, 0, 0] },
    C1: { z: [4, 4, 0] },
  });

  test('decodes the best legal sequence', () => {
    expect(words(pack, 'xabyza')).toBe('x|ab|yz|a');
  });

  test('stays within the rules, except in maxent mode', () => {
    expect(words(pack, 'a,1.5z')).toBe('a|,|1.5z');
    expect(words(pack, 'a,1.5', { mode: 'maxent' })).toBe('a,|1|.|5');
  });

  test('uses the weights of tag pairs', () => {
    const transitions = new Array(16).fill(0).with(15, -160);
    expect(words(withWeights(letters(yaml), 'words', {}, { transitions }), 'wxyz')).not.toContain('x|y|z');
  });

  test.each(['rules', 'maxent', 'hybrid'])('user words win in %s mode, on unit boundaries only', (mode) => {
    const options = { mode, userWords: ['b, c', 'bx', '2'] };
    expect(words(pack, 'ab, c123', options)).toBe('a|b, c|123');
  });

  test('a span says what kind of word it is', () => {
    const spans = createSegmenter(pack).spans('x 2021-03-12 1.5, 👍🏽 +', 'words');
    expect(spans.map(({ kind }) => kind)).toEqual([
      'word',
      'date',
      'number',
      'punctuation',
      'emoji',
      'symbol',
    ]);
  });

  test('explain gives each gap its rule, or its probability', () => {
    const [free, comma] = createSegmenter(pack).explain('ab,', 'words');
    // "ab" scores (4 - 1) - 1, and "a|b" 0.
    expect(free).toMatchObject({ start: 1, end: 1, boundary: false, by: 'model' });
    expect(free.probability).toBeCloseTo(1 / (1 + Math.exp(2)));
    expect(free.features[0]).toEqual({ template: 'C0@left', values: ['a'], weight: -2 });
    expect(comma).toMatchObject({ start: 2, boundary: true, rule: 'comma' });
  });

  test('a line longer than the window is cut as its parts would be', () => {
    const found = createSegmenter(pack).words('xabyz1.5,'.repeat(WINDOW));
    expect(found.join('|')).toBe(new Array(WINDOW).fill('x|ab|yz|1.5|,').join('|'));
  });

  test('a word longer than the window is cut, and nothing is lost', () => {
    const text = 'z'.repeat(2 * WINDOW);
    const found = createSegmenter(pack).words(text);
    expect(found.join('')).toBe(text);
    expect(found.length).toBeLessThan(5);
  });

  test('results stay right after more unit types than the cache holds', () => {
    const numbers = Array.from({ length: 70_000 }, (_, i) => `${i},ab`).join(',');
    const found = createSegmenter(pack).words(numbers);
    expect(found.filter((word) => word === 'ab')).toHaveLength(70_000);
  });
});

describe('earlier decisions', () => {
  test('a template can see the length of the open word', () => {
    const weights = { Length: { 1: [5, 0, 0], 2: [0, 5, 0], 3: [0, 0, 5] } };
    expect(
      words(withWeights(letters('templates: { Length: wordLength(word) }'), 'words', weights), 'abcdef'),
    ).toBe('abc|def');
  });

  test('greedy decoding takes a step that Viterbi sees past', () => {
    const weights = { C0: { a: [1, 0, 0], b: [-9, -9, -9] } };
    const decode = (decoder) =>
      words(withWeights(letters(`decoder: ${decoder}\ntemplates: { C0: text(0) }`), 'words', weights), 'ab');
    expect([decode('greedy'), decode('viterbi')]).toEqual(['ab', 'a|b']);
  });

  test('rejoin merges words that are one word elsewhere', () => {
    expect(words(letters("rejoin: 6\nrules: [{ name: first, match: '^ abc' }]"), 'abc xabc')).toBe(
      'abc|x|abc',
    );
  });
});

describe('fused affixes and trailing characters', () => {
  const pack = toyPack({
    'words.yaml':
      "units: { trailing: '·', affix: 's' }\ndictionaries: { list: { file: list.txt } }\ntemplates: { C0: text(0) }",
    'list.txt': 'cat',
  });
  const model = withWeights(pack, 'words', { bias: { '': [-1, -1, -1] }, C0: { bu: [9, 0, 0] } });

  test('an affix is a unit, and the trailing character goes with it', () => {
    expect(words(model, 'cats·bus·s·')).toBe('cat|s·|bus·|s·');
  });

  test('splitting can be turned off', () => {
    expect(words(model, 'cats·bus·', { splitAffixes: false })).toBe('cats·|bus·');
  });

  test('rules split an affix only from a known word', () => {
    const listed = toyPack({
      'words.yaml': "units: { trailing: '·', affix: 's' }\ndictionaries: { list: { file: list.txt } }",
      'list.txt': 'cat·dog',
    });
    expect(words(listed, 'bus·cat·dog·')).toBe('bus·|cat·dog·');
  });
});

test('"otherwise" guesses for dictionary matching, and leaves a model free', () => {
  const pack = withWeights(
    letters("otherwise: [{ name: guess, match: 'xy' }]\ntemplates: { A: text(0) }"),
    'words',
    {
      bias: { '': [-1, -1, -1] },
    },
  );
  expect(words(pack, 'axyb', { mode: 'rules' })).toBe('a|xy|b');
  expect(words(pack, 'axyb')).toBe('a|x|y|b');
  expect(createSegmenter(pack, { mode: 'rules' }).explain('xy', 'words')).toMatchObject([
    { by: 'default', rule: 'guess' },
  ]);
});
