import { expect, test } from 'vitest';
import { toyPack } from '../testing/toy-pack.js';
import { failingFixtures, parseFixtures } from './fixtures.js';

const parse = (content) => parseFixtures(content, 'f.txt', toyPack);

test('reads cuts, escapes, comments and settings', () => {
  const fixtures = parse(
    '\ufeff# note\r\n\r\nA. |B\\|C\r\n@ lineBreaks=soft splitAffixes=false\n\\# a\\nb\\u00a0c\n@\nD',
  );
  expect(fixtures.map(({ at, text, segments, options }) => [at.line, text, segments, options])).toEqual([
    [3, 'A. B|C', ['A.', 'B|C'], {}],
    [5, '# a\nb\u00a0c', ['# a\nb\u00a0c'], { lineBreaks: 'soft', splitAffixes: false }],
    [7, 'D', ['D'], {}],
  ]);
});

test.each([
  ['@ mode=rule', 'f.txt:1: Unknown mode "rule"'],
  ['@ rules', 'f.txt:1: Cannot read the setting "rules"'],
])('refuses %s', (content, message) => expect(() => parse(content)).toThrow(message));

test('a fixture is tried in both modes unless it names one', () => {
  const failures = failingFixtures(toyPack, 'sentences', parse('A. |B.\nA. B.\n@ mode=rules\nC. D.'));
  expect(failures.map(({ fixture, mode }) => `${fixture.at.line} ${mode}`)).toEqual([
    '2 rules',
    '2 hybrid',
    '4 rules',
  ]);
});
