import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitsOf } from './trials.js';

test('every text is tested once, and never by a model that saw its document', () => {
  const ids = fc.array(fc.option(fc.constantFrom('a', 'b', 'c'), { nil: undefined }));
  fc.assert(
    fc.property(ids, fc.integer({ min: 2, max: 4 }), (some, folds) => {
      const documents = [...some, 'a', 'b', 'c', 'd'].map((id, i) => ({ text: String(i), id }));
      const splits = splitsOf(documents, { folds });
      expect(
        splits.flatMap(({ test }) => test.map(({ text }) => Number(text))).sort((a, b) => a - b),
      ).toEqual([...documents.keys()]);
      for (const { training, test } of splits) {
        expect(test).not.toEqual([]);
        expect(training.length + test.length).toBe(documents.length);
        expect(
          training.filter((one) => test.some((other) => (one.id ?? one) === (other.id ?? other))),
        ).toEqual([]);
      }
    }),
  );
});

test('other training documents join every fold', () => {
  const [a, b, more] = [{ text: 'a' }, { text: 'b' }, { text: 'more' }];
  expect(splitsOf([a, b], { folds: 2, training: [more] }).map(({ training }) => training)).toEqual([
    [more, b],
    [more, a],
  ]);
});

test('folds that cannot be made are refused', () => {
  const oneDocument = [
    { text: 'a', id: 'x' },
    { text: 'b', id: 'x' },
  ];
  expect(() => splitsOf(oneDocument, { folds: 2 })).toThrow(/2 folds need 2 documents, and the corpus has 1/);
  for (const folds of [1, 2.5, Number.NaN])
    expect(() => splitsOf(oneDocument, { folds })).toThrow(/whole number/);
});
