import { expect, test } from 'vitest';
import { oneCharacterChoices, optionalTail } from './syntax.js';

test.each([
  ['[.?](?:"|(?:a)b)*', '"|(?:a)b'],
  ['(?:\\.|!)(?:a){0,64}', 'a'],
  ['\\.(?:a)+', undefined],
  ['\\.+(?:a)*', undefined],
  ['\\.(?:a)b(?:c)*', undefined],
  ['\\.(?:a)|(?:c)*', undefined],
  ['!|\\.(?:a)*', undefined],
  ['\\.', undefined],
])('the optional tail of %s is %s', (pattern, tail) => expect(optionalTail(pattern)).toBe(tail));

test('only whole alternatives of one character count', () => {
  expect(oneCharacterChoices('[a-c]|\\s*d|(?:e|f)|g(?!h)|$')).toBe('[a-c]|(?:e|f)');
  expect(oneCharacterChoices('ab')).toBe('[]');
});
