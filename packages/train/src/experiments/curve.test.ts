import { expect, test } from 'vitest';
import { evaluate } from '../scoring/evaluate.js';
import { ofSentences, stories, toyPack } from '../testing/toy.js';
import { learningCurve } from './curve.js';

const pack = toyPack();

test('the curve rises with the data, and ends at the score of all of it', () => {
  const training = Array.from({ length: 32 }, (_, i) => ofSentences(`t${i}. a.`, `u${i}.`, 'x ran.', 'z.'));
  const gold = training.map((_, i) => ofSentences(`t${i}. c ran.`, `u${i}.`, 'end.'));
  const curve = learningCurve(pack, gold, { training });
  expect(curve.map(({ size }) => size)).toEqual([8, 16, 32, 64, 128]);
  expect(curve[4]).toMatchObject(evaluate(pack, gold, { training }));
  expect(curve[4].span.f1).toBeGreaterThan(curve[0].span.f1);
});

test('sizes are sorted, rounded up to whole texts and capped', () => {
  const curve = learningCurve(pack, stories(8), { folds: 2, sizes: [500, 4, 1, 5] });
  expect(curve.map(({ size }) => size)).toEqual([3, 6, 12]);
  expect(() => learningCurve(pack, stories(8), { folds: 2, sizes: [0] })).toThrow(/above 0/);
});
