// Training on the packs' own text.
import { join } from 'node:path';
import { createSegmenter } from '@tsheg/core';
import { evaluate, train, withModel, withTemplates } from '@tsheg/train';
import { describe, expect, test } from 'vitest';
import { ownCorpora, readDevelopmentText, readRecipe } from '../../packages/cli/src/corpora/recipe.js';
import { compileFolder } from '../../packages/cli/src/packs/folder.js';

function open(code, level) {
  const folder = join(import.meta.dirname, '../../languages', code);
  const pack = compileFolder(folder);
  const development = readDevelopmentText(pack, level, folder);
  return {
    pack,
    development,
    own: readRecipe(pack, level, ownCorpora(pack, level), { pack: folder }),
    score: (tried, mode = 'hybrid') => evaluate(tried, development, { level, mode }).span.f1,
    retrain: (tried, documents, adapt) => withModel(tried, level, train(tried, documents, { level, adapt })),
  };
}

test('a corpus given twice, or with retyped copies, trains as well as given once', () => {
  const { pack, own, score, retrain } = open('vi', 'words');
  const plain = { ...pack, words: { ...pack.words, training: { ...pack.words.training, augment: [] } } };
  const corpus = own.slice(0, 900);
  const shouted = corpus.map(({ text, words }) => ({
    text: text.toUpperCase(),
    words: words.map((word) => word.toUpperCase()),
  }));
  const once = score(retrain(plain, corpus));
  expect(Math.abs(score(retrain(plain, [...corpus, ...corpus])) - once)).toBeLessThan(0.5);
  expect(Math.abs(score(retrain(plain, [...corpus, ...shouted.reverse()])) - once)).toBeLessThan(0.5);
});

test.each(['vi', 'zh'])(
  '%s: the sentence model is well ahead of the rules on the development text',
  (code) => {
    const { pack, development, score } = open(code, 'sentences');
    expect(development.flatMap(({ sentences }) => sentences).length).toBeGreaterThan(500);
    expect(score(pack) - score(pack, 'rules')).toBeGreaterThan(1.5);
  },
);

describe('adapting', () => {
  test('learns new words and keeps the rest, where training afresh does not', () => {
    const { pack, score, retrain } = open('vi', 'words');
    const frames = [
      'tôi|thích|X|lắm',
      'X|rất|ngon',
      'mẹ|mua|X|về',
      'X|bán|ở|đâu',
      'ăn|X|đi',
      'quán|này|có|X',
    ];
    const lines = frames
      .map((frame) => frame.replace('X', 'mèo hát gió').split('|'))
      .map((words) => ({ text: words.join(' '), words }));
    const adapted = retrain(pack, lines, true);
    expect(createSegmenter(pack).words('bà nấu mèo hát gió')).not.toContain('mèo hát gió');
    expect(createSegmenter(adapted).words('bà nấu mèo hát gió')).toEqual(['bà', 'nấu', 'mèo hát gió']);
    expect(score(adapted)).toBeGreaterThan(score(pack) - 0.3);
    expect(score(retrain(pack, lines))).toBeLessThan(score(pack) - 3);
  });

  test('with next to no weight on the text, changes no probability', () => {
    const { pack, development, retrain } = open('bo', 'sentences');
    const text = development.map((document) => document.text).join('\n');
    const novel = { text: 'ཁོ་ Zyx། ཀརྵཀྵ། ཡིན།', sentences: ['ཁོ་ Zyx། ཀརྵཀྵ།', 'ཡིན།'], weight: 1e-9 };
    const probabilities = (tried) =>
      createSegmenter(tried, { mode: 'maxent' })
        .explain(text, 'sentences')
        .map((found) => found.probability);
    expect(probabilities(retrain(pack, [novel], true))).toEqual(probabilities(pack));
  });

  test('serves after an edit to the templates', () => {
    const { pack, own, score, retrain } = open('bo', 'sentences');
    const edited = withTemplates(pack, 'sentences', [...pack.sentences.use.slice(1), 'R1Len']);
    expect(() => score(edited)).toThrow(/older than its templates/);
    const adapted = retrain(edited, own, true);
    const rows = (tried) => tried.sentences.model.length;
    expect(score(adapted)).toBeGreaterThan(score(pack) - 3);
    expect(rows(adapted)).toBeGreaterThan(2 * rows(retrain(edited, own)));
  });
});
