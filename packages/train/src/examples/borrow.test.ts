import { expect, test } from 'vitest';
import { readCorpus } from '../corpus/read.js';
import { ofSentences, ofWords, stories, toyPack } from '../testing/toy.js';
import { train } from '../training/train.js';

const pack = toyPack();
const lent = (document, borrow = 0.8) => ({ ...document, borrow });

/** How many examples the last model was trained on. */
function examplesIn(documents, level) {
  let count = 0;
  train(pack, documents, { level, onProgress: ({ examples }) => (count = examples) });
  return count;
}

test('a borrowed example counts only if the first model agrees with it in doubt', () => {
  const own = [...stories(10), ofSentences('it fell.', 'it rose.', 'end.')];
  const gained = (document) => examplesIn([document, ...own], 'sentences') - examplesIn(own, 'sentences');
  // The model leans towards a cut after a word that it has not met, and is sure of one after "ran".
  expect(gained(lent(ofSentences('it flew.', 'end.')))).toBe(1);
  expect(gained(lent(ofSentences('it flew.', 'end.'), 0.5))).toBe(0);
  expect(gained(lent(ofSentences('it flew. end.')))).toBe(0);
  expect(gained(lent(ofSentences('it ran.', 'end.')))).toBe(0);
});

test('for words, a unit counts if its decoded tag is right', () => {
  const own = [ofWords('ab c'), ofWords('c ab')];
  expect(examplesIn([...own, lent(ofWords('ab c'), 1)], 'words')).toBe(9);
  expect(examplesIn([...own, lent(ofWords('a b c'), 1)], 'words')).toBe(7);
});

test('a corpus of which nothing is kept leaves the model as it was', () => {
  const own = [ofWords('ab c'), ofWords('c ab')];
  const options = { level: 'words' };
  expect(train(pack, [lent(ofWords('abc'), 0.01), ...own], options)).toEqual(train(pack, own, options));
});

test('the YAML key reaches the documents, and a CRF refuses it', () => {
  const crf = toyPack({
    words: 'templates: { C: text(0) }\ntraining: { algorithm: crf, corpora: [{ path: x, borrow: 0.8 }] }',
  });
  const documents = readCorpus('ab c', { ...crf.words.training.corpora[0], pack: crf, level: 'words' });
  expect(documents).toMatchObject([{ borrow: 0.8 }]);
  expect(() => train(crf, [ofWords('c'), ...documents], { level: 'words' })).toThrow(/cannot borrow/);
  expect(() => train(pack, documents, { level: 'words' })).toThrow(/Every corpus has "borrow"/);
});
