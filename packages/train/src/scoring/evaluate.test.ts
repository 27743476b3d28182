import { expect, test } from 'vitest';
import { ofSentences, ofWords, stories, toyPack } from '../testing/toy.js';
import { evaluate } from './evaluate.js';

const pack = toyPack();

test('spans need both ends right, and boundaries leave out the end of the text', () => {
  const { span, boundary } = evaluate(pack, stories(1), { mode: 'rules' });
  expect(span).toEqual({ precision: 50, recall: 200 / 3, f1: 400 / 7 });
  expect(boundary).toEqual({ precision: 200 / 3, recall: 100, f1: 80 });
});

test('a cut on either side of an unscored character is the same cut', () => {
  const gold = [{ text: 'a. - b.', sentences: ['a. -', 'b.'] }];
  expect(evaluate(pack, gold, { mode: 'rules' }).span.f1).toBe(0);
  expect(evaluate(toyPack({ pack: "unscored: '-'" }), gold, { mode: 'rules' }).span.f1).toBe(100);
});

test('OOV scores use the given words, or else those that the model was trained on', () => {
  const gold = [ofWords('ab cd ef g')];
  const pairs = toyPack({ words: 'units: { runs: [] }\nrules: [{ name: r, match: ab|cd }]' });
  expect(evaluate(pairs, gold, { mode: 'rules', knownWords: ['ab'] }).vocabulary).toEqual({
    oovRate: 75,
    oovRecall: 200 / 3,
    ivRecall: 100,
  });
  expect(evaluate(pack, gold, { training: [ofWords('AB g')] }).vocabulary.oovRate).toBe(50);
});

test('cross-validation scores each fold with a model that has not seen it', () => {
  const documents = [...stories(3), ofSentences('st. x ran.', 'st. y ran.', 'st. z ran.')];
  const { folds } = evaluate(pack, documents, { folds: 2 });
  expect(folds[0].span.f1).toBeGreaterThan(folds[1].span.f1);
  expect(evaluate(pack, documents, { training: documents }).span.f1).toBe(100);
});

test('training documents take the standard that is scored', () => {
  const two = toyPack({ pack: 'standards: [one, two]' });
  const training = [
    ...stories(5),
    ...stories(5).map(({ text }) => ({ text, sentences: [text], standard: 'one' })),
  ];
  expect(evaluate(two, stories(1), { training, standard: 'two' }).span.f1).toBe(100);
});

test('asOneText lets rejoin see across documents', () => {
  const rejoining = toyPack({
    words: 'units: { runs: [] }\nrejoin: 3\nrules: [{ name: r, match: "(?<= x ) abc" }]',
  });
  const gold = [ofWords('x abc'), ofWords('abc y')];
  expect(evaluate(rejoining, gold, { mode: 'rules' }).span.recall).toBe(75);
  expect(evaluate(rejoining, gold, { mode: 'rules', asOneText: true }).span.f1).toBe(100);
});

test('a misspelt option or an empty corpus is refused before any training', () => {
  const onTraining = () => expect.unreachable();
  expect(() => evaluate(pack, stories(4), { folds: 2, fold: 3, onTraining })).toThrow(/option "fold"/);
  expect(() => evaluate(pack, [])).toThrow(/no gold/);
});
