import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CharacterRuns } from './character-runs.js';

const choice = fc.constantFrom(
  'a+',
  '[ab]+',
  '(?:b|[c+])+',
  '\\p{Lu}+',
  '\\S',
  '\\+',
  '(?:(?:a))',
  '(?:a+)',
  '(a)+',
);

test('counts as the regular expression does', () => {
  fc.assert(
    fc.property(
      fc.array(choice, { minLength: 1, maxLength: 4 }),
      fc.stringMatching(/^[abcAB +]*$/),
      (choices, text) => {
        const pattern = choices.join('|');
        expect(CharacterRuns.of(pattern).count(text)).toBe(
          text.match(new RegExp(pattern, 'gu'))?.length ?? 0,
        );
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test.each(['ab', 'a*', 'a+?', '(?:a)(?:b)', 'a{1,2}', '\\b', '(?!a)', 'a|', '^'])(
  'leaves %s alone',
  (pattern) => expect(CharacterRuns.of(pattern)).toBeUndefined(),
);

test('does not speak for a surrogate pair', () => expect(CharacterRuns.of('\\S').count('a𠀀')).toBe(-1));
