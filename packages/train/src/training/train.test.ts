import { createSegmenter } from '@tsheg/core';
import { decodeModel } from '@tsheg/core/internal';
import { toyPack } from '@tsheg/core/testing/toy';
import { describe, expect, test } from 'vitest';
import { train, withModel, withTemplates } from '../index.js';

const trained = (pack, level, documents) => withModel(pack, level, train(pack, documents, { level }));
const TWO_STANDARDS = 'code: xx\nname: Toy\nstandards: [fine, coarse]';

describe('sentences', () => {
  const yaml = "candidates: '\\.'\ntemplates: { L1: text(-1), Short: abbreviation(-1) }\n";
  const pack = toyPack({ 'sentences.yaml': yaml });
  const sentences = ['Ask Dr. Lee.', 'He knows.', 'So does Dr. Ng.', 'She knows.', 'Both know.'];
  const documents = [{ text: sentences.join(' '), sentences }];
  const modelOf = (source) => decodeModel(train(source, documents, { level: 'sentences' }), '');

  test('the model learns the corpus, and induces its abbreviations', () => {
    expect(createSegmenter(trained(pack, 'sentences', documents)).sentences('See Dr. Wu. Now.')).toEqual([
      'See Dr. Wu.',
      'Now.',
    ]);
    expect(modelOf(pack).abbreviations).toEqual(['dr']);
  });

  test('the same corpus gives the same bytes, in NFD too', () => {
    const accented = (form) => [
      {
        text: 'Été. Où. Là'.normalize(form),
        sentences: ['Été.', 'Où. Là'].map((one) => one.normalize(form)),
      },
    ];
    expect(train(pack, accented('NFD'), { level: 'sentences' })).toEqual(
      train(pack, accented('NFC'), { level: 'sentences' }),
    );
  });

  test('the cut-off drops rare values', () => {
    const strict = toyPack({ 'sentences.yaml': `${yaml}training: { cutoff: 2 }` });
    expect(new Map(modelOf(strict).values).get('text')).toEqual(['dr', 'knows']);
  });

  test('progress is reported with a falling loss', () => {
    const losses = [];
    train(pack, documents, { level: 'sentences', onProgress: ({ loss }) => losses.push(loss) });
    expect(losses.length).toBeGreaterThan(2);
    expect(losses).toEqual(losses.toSorted((a, b) => b - a));
  });

  test('withTemplates chooses what is trained', () => {
    expect(modelOf(withTemplates(pack, 'sentences', ['L1'])).tables.map(({ name }) => name)).toEqual([
      'bias',
      'L1',
    ]);
    expect(() => withTemplates(pack, 'sentences', ['L2'])).toThrow('Did you mean "L1"?');
  });

  test('a corpus with nothing to decide is refused', () => {
    expect(() => train(pack, [{ text: 'One.', sentences: ['One.'] }], { level: 'sentences' })).toThrow(
      'nothing to learn',
    );
  });
});

describe.each(['lbfgs', 'gis', 'crf'])('words by %s', (algorithm) => {
  const packWith = (yaml, more) =>
    toyPack({ 'words.yaml': `units: { runs: [] }\ntraining: { algorithm: ${algorithm} }\n${yaml}`, ...more });
  const corpus = (lines, standard) =>
    lines.map((line) => ({ text: line.replaceAll(' ', ''), words: line.split(' '), standard }));
  const LEXICAL = 'templates: { C0: text(0), Left: [text(-1), text(0)], Right: [text(0), text(1)] }';

  test('the model learns the words', () => {
    const pack = trained(packWith(LEXICAL), 'words', corpus(['ab cde f', 'f ab ab', 'cde cde f ab']));
    expect(createSegmenter(pack).words('fcdeabf')).toEqual(['f', 'cde', 'ab', 'f']);
  });

  test('dictionary features carry over to words that the corpus lacks', () => {
    const source = packWith(
      'dictionaries: { list: { file: list.txt } }\nvocabulary: 0\ntemplates: { Path: path(0) }',
      { 'list.txt': 'ab\ncd\nxy' },
    );
    const pack = trained(source, 'words', corpus(['ab e cd', 'f cd g ab', 'e f ab']));
    expect(createSegmenter(pack).words('zxyw')).toEqual(['z', 'xy', 'w']);
  });

  test("the corpus's words serve the rules mode", () => {
    const pack = trained(packWith(''), 'words', corpus(['ab cde']));
    expect(createSegmenter(pack, { mode: 'rules' }).words('cdeab')).toEqual(['cde', 'ab']);
  });

  test.skipIf(algorithm === 'gis')('standards keep their differences and share the rest', () => {
    const documents = [
      ...corpus(new Array(5).fill('a b xy'), 'fine'),
      ...corpus(new Array(5).fill('ab c'), 'coarse'),
    ];
    const pack = trained(packWith(LEXICAL, { 'pack.yaml': TWO_STANDARDS }), 'words', documents);
    expect(createSegmenter(pack, { standard: 'fine' }).words('abxy')).toEqual(['a', 'b', 'xy']);
    expect(createSegmenter(pack, { standard: 'coarse' }).words('abxy')).toEqual(['ab', 'xy']);
  });
});

test('a word that only one part of the corpus has is unknown while that part is learnt', () => {
  const pack = toyPack({ 'words.yaml': 'units: { runs: [] }\ntemplates: { Source: pathSources(0) }' });
  const documents = ['ab', 'cd', 'ef', 'gh', 'ij'].map((text) => ({ text, words: [text] }));
  expect(
    new Map(decodeModel(train(pack, documents, { level: 'words' }), '').values).get('pathSources'),
  ).toEqual(['none']);
});
