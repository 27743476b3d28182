import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Automaton, NO_MATCH, wholeOf } from './automaton.js';
import { startsMatchOf } from './firsts.js';
import { Matcher } from './matcher.js';
import { endingAt, matchAt, startingAt, testAt } from './regexps.js';
import { UNSURE } from './state-table.js';
import { BACKWARD, FORWARD, parsePattern } from './syntax.js';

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
const quantifier = fc.constantFrom('', '', '?', '*', '+?', '{0,2}', '{2}', '{1,}', '??');
const { pattern } = fc.letrec((tie) => ({
  pattern: fc.array(tie('sequence'), { minLength: 1, maxLength: 2 }).map((choices) => choices.join('|')),
  sequence: fc.array(tie('term'), { maxLength: 3 }).map((terms) => terms.join('')),
  term: fc.oneof(
    { maxDepth: 2 },
    fc.tuple(character, quantifier).map((parts) => parts.join('')),
    fc.constantFrom('^', '$', '\\b', '\\B', '(a?)\\1'),
    fc
      .tuple(fc.constantFrom('(', '(?:'), tie('pattern'), quantifier)
      .map(([open, p, q]) => `${open}${p})${q}`),
    fc.tuple(fc.constantFrom('=', '!', '<=', '<!'), tie('pattern')).map(([look, p]) => `(?${look}${p})`),
  ),
}));
const side = fc.string({ unit: fc.constantFrom('a', 'b', 'B', '.', '(', '😀'), maxLength: 4 });

const texts = fc.array(fc.tuple(side, side, side, side), { minLength: 20, maxLength: 20 });
const RUNS = { seed: 1, numRuns: Number(process.env.TSHEG_RUNS ?? 1000) };

test('a matcher answers as the regular expression does on the window alone', () => {
  const property = fc.property(pattern, texts, (pattern, texts) => {
    const [after, before] = [Matcher.of(pattern), Matcher.of(pattern, BACKWARD)];
    for (const [hidden, left, right, rest] of texts) {
      const [seen, index] = [left + right, hidden.length + left.length];
      const window = { text: hidden + seen + rest, from: hidden.length, to: index + right.length };
      const match = matchAt(startingAt(pattern), seen, left.length);
      expect([
        before.test(window, index),
        Matcher.of(`(${pattern})`, BACKWARD).capture(window, index),
        after.test(window, index),
        after.capture(window, index),
        after.endFrom(wholeOf(seen), left.length),
      ]).toEqual([
        testAt(endingAt(pattern), seen, left.length),
        matchAt(endingAt(`(${pattern})`), seen, left.length)?.[1] ?? '',
        match !== null,
        match?.[1] ?? '',
        left.length + (match?.[0].length ?? 0),
      ]);
      if (match?.[0]) expect(startsMatchOf(pattern)(right.charCodeAt(0))).toBe(true);
    }
  });
  fc.assert(property, RUNS);
});

const run = (pattern, text) => new Automaton(parsePattern(pattern), FORWARD).match(wholeOf(text), 1, false);

test.each([
  ['a|ab', '.ab', 2],
  ['a+?b?', '.aab', 2],
  ['(?<=\\.)a{2,3}(?!b)', '.aaab', 3],
  ['\\p{Lu}\\b', '.Ab', NO_MATCH],
  ['(a)\\1', '.b', NO_MATCH],
  ['(a)\\1', '.aa', UNSURE],
  ['.', '.😀', UNSURE],
])('the automaton itself runs %s on %s to %d', (pattern, text, end) => expect(run(pattern, text)).toBe(end));

test('a pattern with too many states is left to the regular expression', () => {
  const text = 'a'.repeat(1000);
  expect(run('a{0,900}', text)).toBe(UNSURE);
  expect(Matcher.of('a{0,900}').endFrom(wholeOf(text), 1)).toBe(901);
});

test('nested repeats take no backtracking', () => {
  expect(run('\\s*(?:\\p{L}+\\s?)+:', `. ${'a'.repeat(60)} b.`)).toBe(NO_MATCH);
});
