import fc from 'fast-check';
import { expect, test } from 'vitest';
import { endingAt, startingAt, testAt } from '../../patterns/regexps.js';
import { RulePatterns } from './rule-patterns.js';

const character = fc.constantFrom(
  'a',
  'b',
  '.',
  '\\.',
  '\\(',
  '[ab]',
  '[^a]',
  '[(|\\]]',
  '\\p{Lu}',
  '\\u{1F600}',
  '\\x61',
);
const quantifier = fc.constantFrom('', '', '?', '*', '+?', '{0,2}', '{2}');
const { pattern } = fc.letrec((tie) => ({
  pattern: fc.array(tie('sequence'), { minLength: 1, maxLength: 2 }).map((choices) => choices.join('|')),
  sequence: fc.array(tie('term'), { maxLength: 3 }).map((terms) => terms.join('')),
  term: fc.oneof(
    { maxDepth: 2 },
    fc.tuple(character, quantifier).map((parts) => parts.join('')),
    fc.constantFrom('^', '$', '\\b', '(a?)\\1'),
    fc
      .tuple(fc.constantFrom('(', '(?:'), tie('pattern'), quantifier)
      .map(([open, p, q]) => `${open}${p})${q}`),
    fc.tuple(fc.constantFrom('=', '!', '<=', '<!'), tie('pattern')).map(([look, p]) => `(?${look}${p})`),
  ),
}));
const side = fc.string({ unit: fc.constantFrom('a', 'b', 'B', '.', '(', '😀'), maxLength: 4 });

test('the short cuts change no answer that the two patterns would give', () => {
  const optional = fc.option(pattern, { nil: undefined, freq: 3 });
  const texts = fc.array(fc.tuple(side, fc.constantFrom('.', '..'), side), { minLength: 20, maxLength: 20 });
  const property = fc.property(optional, optional, texts, (before, after, texts) => {
    const patterns = new RulePatterns(before, after);
    for (const [left, mark, right] of texts) {
      const [text, start, end] = [left + mark + right, left.length, left.length + mark.length];
      const plainly =
        (before === undefined || testAt(endingAt(before), text, start)) &&
        (after === undefined || testAt(startingAt(after), text, end));
      expect(patterns.match(text, start, end)).toBe(plainly);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
