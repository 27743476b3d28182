import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Tail } from './tail.js';

const term = fc.constantFrom(
  'a',
  '[ ]',
  '[ ]?',
  'b+',
  'a??',
  '(?:a|b)',
  '(?:c)?',
  '(?!b)',
  '(?<=\\.)',
  'c{0,2}',
  '$',
);
const choice = fc.array(term, { minLength: 1, maxLength: 3 }).map((terms) => terms.join(''));

test('a mark that cannot go on is one character long', () => {
  fc.assert(
    fc.property(
      fc.array(choice, { minLength: 1, maxLength: 3 }),
      fc.stringMatching(/^[abc ]{0,4}$/),
      (choices, after) => {
        const pattern = `\\.(?:${choices.join('|')})*`;
        const canGoOn = Tail.of(pattern).canStartAt(`.${after}`, 1);
        expect(canGoOn || new RegExp(pattern, 'uy').exec(`.${after}`)[0] === '.').toBe(true);
      },
    ),
    { seed: 1, numRuns: 1500 },
  );
});

test('a space counts only before what it may lead to', () => {
  const tail = Tail.of('\\.(?:"|[ ]?\\))*');
  expect(['."', '.)', '. )', '. A', '. "', '.'].map((text) => tail.canStartAt(text, 1))).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
});
