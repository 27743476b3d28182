import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSegmenter, TshegError } from '../index.js';
import { errorOf, toyPack, withWeights } from '../testing/toy.js';
import { crc32, decodeIntegers, encodeIntegers, encodeText, toBase64, toBytes } from './bytes.js';
import { LARGEST_MODEL, readContainer, writeContainer } from './container.js';

const sentences = (templates = 'L1: text(-1)', more = '') =>
  toyPack({ 'sentences.yaml': `candidates: '\\.'\n${more}\ntemplates: { ${templates} }` });
const { model } = withWeights(sentences(), 'sentences', { L1: { a: 1, b: -1 } }).sentences;
const run = (bytes, pack = sentences()) =>
  createSegmenter({ ...pack, sentences: { ...pack.sentences, model: bytes } }).sentences('a. b. c');

test('integers and base64 survive the round trip', () => {
  fc.assert(
    fc.property(fc.int32Array(), (integers) => {
      expect(decodeIntegers(toBytes(toBase64(encodeIntegers(integers))), integers.length)).toEqual(integers);
    }),
    { seed: 1 },
  );
});

test('the checksum is the standard CRC-32', () => {
  expect(crc32(encodeText('123456789'))).toBe(0xcbf43926);
});

test('a sound model loads', () => {
  expect(run(model)).toEqual(['a.', 'b. c']);
});

test.each([
  ['missing', undefined, 'There is no sentences model'],
  ['of another kind', encodeText('PK some archive or other'), 'not a tsheg model'],
  ['empty', new Uint8Array(), 'truncated'],
  ['truncated', model.slice(0, -1), 'truncated'],
  ['altered', model.with(40, 0), 'checksum'],
  ['of a newer format', model.with(4, 2), 'Upgrade tsheg'],
  ['too large', new Uint8Array(LARGEST_MODEL + 1), 'at most 256 MiB'],
])('a model that is %s is refused by name', (_, bytes, message) => {
  expect(errorOf(() => run(bytes))).toMatchObject({
    file: 'models/sentences.model',
    message: expect.stringContaining(message),
  });
});

test.each([
  ['added L2', sentences('L1: text(-1), L2: text(-2)')],
  ['(added 4 templates; removed L1)', sentences('A: text(1), B: text(2), C: text(3), D: text(4)')],
  ['removed L1', sentences('L2: text(-2)')],
  ['edited L1', sentences('L1: text(1)')],
  ['edited the folding, tokens or units', sentences(undefined, "token: '\\w+'")],
])('a model older than its templates says what changed: %s', (change, pack) => {
  const error = errorOf(() => run(model, pack));
  expect(error).toMatchObject({ file: 'sentences.yaml', line: 3 });
  expect(error.message).toContain(change);
  expect(error.message).toContain('tsheg train');
});

test('a pattern behind an attribute counts as part of its template, and a list does not', () => {
  const fingerprint = (pattern, list) =>
    toyPack({
      'sentences.yaml': `candidates: a\npatterns: { p: ${pattern} }\nattributes: { x: { extract: '{{p}}' }, y: { in: l.txt } }\ntemplates: { T: [x(1), y(1)] }`,
      'l.txt': list,
    }).sentences.templates[0].fingerprint;
  expect(fingerprint('a', 'one')).toBe(fingerprint('a', 'two'));
  expect(fingerprint('a', 'one')).not.toBe(fingerprint('b', 'one'));
});

test.each(['sentences', 'words'])(
  'a %s model damaged behind a valid checksum gives a result or a typed error',
  (level) => {
    const source = toyPack({
      [`${level}.yaml`]: `${level === 'words' ? '' : "candidates: '\\.'\n"}templates: { One: text(0), Two: [text(0), text(1)] }`,
    });
    const weight = level === 'words' ? [1, 2, 3] : 1;
    const sound = withWeights(source, level, {
      bias: { '': weight },
      One: { a: weight },
      Two: { 'a b': weight },
    });
    const edit = fc.record({
      section: fc.nat(),
      at: fc.nat(),
      byte: fc.constantFrom(...encodeText('019"[]{},-e\xff\0\x7f')),
    });
    let refused = 0;
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 2 }), (edits) => {
        const sections = readContainer(sound[level].model, '').map((section) => section.slice());
        for (const { section, at, byte } of edits) {
          const target = sections[section % 2 ? 0 : section % sections.length];
          target[at % target.length] = byte;
        }
        try {
          const pack = { ...sound, [level]: { ...sound[level], model: writeContainer(sections) } };
          expect(createSegmenter(pack)[level]('a b. c').join('').replaceAll(' ', '')).toBe('ab.c');
        } catch (error) {
          if (!(error instanceof TshegError)) throw error;
          refused++;
        }
      }),
      { seed: 2, numRuns: 600 },
    );
    expect(refused).toBeGreaterThan(100);
  },
);
