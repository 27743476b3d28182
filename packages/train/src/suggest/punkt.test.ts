import { expect, test } from 'vitest';
import { readPunktAbbreviations } from './punkt.js';

test('the types come sorted, once each, and on one line each', () => {
  const json = JSON.stringify({ abbrev_types: ['mr', 'g.m.t', 'mr', '', 'a\nb'], sent_starters: ['the'] });
  expect(readPunktAbbreviations(json)).toEqual(['a b', 'g.m.t', 'mr']);
});

test.each(['{', 'null', '{}', '{"abbrev_types": [1]}'])('%s is refused with the name of the file', (json) => {
  expect(() => readPunktAbbreviations(json, 'p.json')).toThrow(
    /^p\.json: (This is not JSON|Expected an object)/,
  );
});
