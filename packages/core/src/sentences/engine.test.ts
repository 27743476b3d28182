import { describe, expect, test } from 'vitest';
import { createSegmenter } from '../index.js';
import { toyPack, withWeights } from '../testing/toy.js';

const YAML = `
candidates: '[.?!]+ [")]*'
brackets: '() ""'
abbreviations: [dr., e.g]
rules:
  - { name: decimal, before: '\\d', after: '\\d', boundary: false }
  - { name: abbreviation, mark: '\\.', in: abbreviations, boundary: false }
  - { name: aside, inside: '(', boundary: false }
  - { name: opener, token: 1, in: [even so], boundary: true }
  - { name: question, mark: '[?!].*', boundary: true }
otherwise:
  - { name: capital, after: '\\s \\p{Lu}', boundary: true }
places:
  chunk: { before: '\\S+' }
templates:
  L1: text(-1)
  Pair: [text(-1), text(1)]
  Chunk: length(chunk)
`;
const rulesOnly = toyPack({ 'sentences.yaml': YAML });
const pack = withWeights(rulesOnly, 'sentences', {
  bias: { '': 1 },
  L1: { fig: -3, dr: 2 },
  Pair: { 'fig then': 5 },
});
const split = (text, options) => createSegmenter(pack, options).sentences(text);

describe('modes', () => {
  const text = 'Ask Dr. Lee. see Fig. Two.';

  test('rules use the defaults for the undecided, and need no model', () => {
    expect(createSegmenter(rulesOnly, { mode: 'rules' }).sentences(text)).toEqual([
      'Ask Dr. Lee. see Fig.',
      'Two.',
    ]);
  });

  test('maxent ignores the rules', () => {
    expect(split(text, { mode: 'maxent' })).toEqual(['Ask Dr.', 'Lee.', 'see Fig. Two.']);
  });

  test('hybrid asks the model only where no rule is sure', () => {
    expect(split(text)).toEqual(['Ask Dr. Lee.', 'see Fig. Two.']);
  });

  test('a pack with no templates needs no model in hybrid mode', () => {
    const bare = toyPack({ 'sentences.yaml': "candidates: '\\.'" });
    expect(createSegmenter(bare).sentences('a. b.')).toEqual(['a.', 'b.']);
  });

  test('the threshold moves the decision', () => {
    const strict = { ...pack, sentences: { ...pack.sentences, threshold: 0.8 } };
    expect(createSegmenter(strict).sentences('One. Two.')).toEqual(['One. Two.']);
  });
});

describe('rules', () => {
  test('a list entry may span several tokens, on either side', () => {
    expect(split('See e.g. this', { mode: 'rules' })).toEqual(['See e.g. this']);
    expect(split('A fig. even so', { mode: 'rules' })).toEqual(['A fig.', 'even so']);
    expect(split('A fig. even now', { mode: 'rules' })).toEqual(['A fig. even now']);
  });

  test('invisible characters in a list entry count no more than in the text', () => {
    expect(split('Ask Rev. Lee.', { abbreviations: ['R\u00ade\u200bv.'] })).toHaveLength(1);
  });

  test("the caller's abbreviations add to the pack's", () => {
    expect(split('Ask Rev. Lee or Dr. Ng.', { abbreviations: ['rev.'] })).toHaveLength(1);
    expect(split('Ask Rev. Lee or Dr. Ng.')).toHaveLength(2);
  });

  test('only a bracket that closes protects its inside', () => {
    expect(split('A (b. c) d. E')).toEqual(['A (b. c) d.', 'E']);
    expect(split('A (b. c d. E')).toEqual(['A (b.', 'c d.', 'E']);
    expect(split(`A (b. ${'c '.repeat(600)}) d`)).toHaveLength(2);
  });

  test('brackets still pair after many thousands of others', () => {
    expect(split(`${'(x) '.repeat(20_000)}(b. c) d. E`)).toHaveLength(2);
  });

  test('a straight quote goes with the sentence that it belongs to', () => {
    expect(split('He left."Why?"Nobody knew.')).toEqual(['He left.', '"Why?"', 'Nobody knew.']);
  });

  test('a rule may hold for one standard only', () => {
    const two = toyPack({
      'pack.yaml': 'code: xx\nname: Toy\nstandards: [new, old]',
      'sentences.yaml':
        "candidates: ';'\nrules: [{ name: semicolon, standard: old, boundary: true }]\notherwise: false",
    });
    expect(createSegmenter(two).sentences('a; b')).toHaveLength(1);
    expect(createSegmenter(two, { standard: 'old' }).sentences('a; b')).toHaveLength(2);
  });

  test('a candidate pattern that matches nothing at all does not hang', () => {
    const loose = toyPack({ 'sentences.yaml': "candidates: '\\.*'" });
    expect(createSegmenter(loose).sentences('a😀. b')).toEqual(['a😀.', 'b']);
  });
});

describe('line breaks', () => {
  const text = 'One\r\ntwo\n \nThree\u2028four';

  test('hard ones end a sentence', () => {
    expect(split(text)).toEqual(['One', 'two', 'Three', 'four']);
  });

  test('soft ones do only at a blank line', () => {
    expect(split(text, { lineBreaks: 'soft' })).toEqual(['One\r\ntwo', 'Three\u2028four']);
  });
});

test('explain gives the rule, or the probability and features, at offsets into the typed text', () => {
  const text = 'x\nPi 3.14, fi\u00adg. Then.';
  const [decimal, model, last] = createSegmenter(pack).explain(text, 'sentences');
  expect(decimal).toEqual({ start: 6, end: 7, boundary: false, by: 'rule', rule: 'decimal' });
  expect(text.slice(model.start, model.end)).toBe('.');
  expect(model.probability).toBeCloseTo(1 / (1 + Math.exp(-3)));
  expect(model.features).toEqual([
    { template: 'Pair', values: ['fig', 'then'], weight: 5 },
    { template: 'L1', values: ['fig'], weight: -3 },
    { template: 'bias', values: [], weight: 1 },
  ]);
  expect(last).toMatchObject({ rule: 'line-end', end: text.length });
});
