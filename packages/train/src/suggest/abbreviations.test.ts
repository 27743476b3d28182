import { expect, test } from 'vitest';
import { learnAbbreviations } from './abbreviations.js';

const FILLER = 'the cat sat on the mat and then it ran to see the others outside. '.repeat(20);
const learn = (text) => learnAbbreviations([FILLER, text]).map(({ entry }) => entry);

test('short words that always have their stop are abbreviations', () => {
  expect(learn('Dr. A met (dr. A) in the U.S.A. and a cat ran.')).toEqual(['dr', 'u.s.a']);
});

test('numbers, words before an ellipsis and words also seen bare are not', () => {
  expect(learn('12. 12. 12. oh... oh... go. go. go go go go go')).toEqual([]);
});

test("the score is Kiss and Strunk's", () => {
  // 2 stops in 10 tokens; "ab" has both, and two letters.
  const [{ score, ...counts }] = learnAbbreviations(['ab. ab. c d e f g h i j']);
  expect(counts).toEqual({ entry: 'ab', withStop: 2, withoutStop: 0 });
  expect(score).toBeCloseTo(2 * 2 * Math.log(0.99 / 0.2) * Math.exp(-2));
});

test('text without stops teaches nothing', () => {
  expect([learnAbbreviations([]), learnAbbreviations(['a b c'])]).toEqual([[], []]);
});
