import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BRACKET, CharacterFinder, MARK } from '../../text/character-finder.js';
import { Brackets } from './brackets.js';

const CLOSERS = { '(': ')', '[': ']' };

/** The innermost opener around each index, by pairing the whole text first. */
function plainly(text, position) {
  const pairs = [];
  const stack = [];
  for (const [index, character] of [...text].entries()) {
    const depth = stack.findLastIndex((open) => CLOSERS[text[open]] === character);
    if (depth >= 0) pairs.push([stack.splice(depth)[0], index]);
    else if (character in CLOSERS) stack.push(index);
  }
  return text[pairs.find(([open, close]) => open < position && close >= position)?.[0]];
}

test('skipping brackets that close at once changes no answer', () => {
  const finder = new CharacterFinder((code) => (brackets.has(code) ? BRACKET : code === 0x2e ? MARK : 0));
  const brackets = new Brackets(Object.entries(CLOSERS), finder);
  const text = fc.string({ unit: fc.constantFrom(...'(())[]a.'), maxLength: 24, size: 'max' });
  const property = fc.property(text, fc.subarray([...Array(24).keys()]), (text, positions) => {
    finder.find(text);
    brackets.open(text);
    expect(positions.map((at) => brackets.around(at))).toEqual(positions.map((at) => plainly(text, at)));
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
