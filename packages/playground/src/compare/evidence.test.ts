import { expect, test } from 'vitest';
import { inWords } from './evidence.js';

const kinds = new Map([
  ['shape', 'classes'],
  ['surname', 'in'],
  ['start', 'classes'],
]);

function said(level, side, atoms, values) {
  const parsed = [...atoms.matchAll(/(\w+)\((.+?)\)/g)].map(([, attribute, at]) => ({
    attribute,
    at: /\d/.test(at) ? Number(at) : at,
  }));
  const phrase = inWords({ template: `T${side}`, values, weight: 1 }, level, {
    templates: new Map([['T', parsed]]),
    kinds,
  });
  return phrase.map((part) => (typeof part === 'string' ? part : `[${part.value}]`)).join('');
}

test.each([
  [
    '@right',
    'startLength(0) startSources(0) startBand(0)',
    ['1', 'vntk', '5'],
    'The unit after starts a dictionary word of 1 unit, and that word is in the dictionary vntk, and that word comes about once in 60,000 words.',
  ],
  [
    '@left',
    'text(-1) text(0) text(1)',
    ['a', 'b', ''],
    'The 2nd unit before reads [a]. The unit before reads [b]. The unit after is missing.',
  ],
  [
    '@right',
    'surname(-1) shape(1)',
    ['no', 'capital'],
    'The unit before is not in the list “surname”. The 2nd unit after has “shape” [capital].',
  ],
  [
    '@left',
    'path(0) pathSources(0)',
    ['E6', 'own+places, unaccented'],
    'The unit before ends a word of 6 or more units on the likeliest dictionary path, and that word is in the training text and the dictionary places, but for its accents.',
  ],
  [
    '@left',
    'pairSources(0) pairBand(0)',
    ['none', 'none'],
    'The unit before joined to the next is in no dictionary.',
  ],
  ['@left', 'start(0)', ['x'], 'The unit before has “start” [x].'],
])('a word feature at %s: %s', (side, atoms, values, expected) => {
  expect(said('words', side, atoms, values)).toBe(expected);
});

test.each([
  ['', [], 'The odds before any evidence.'],
  [
    'abbreviation(-1) typed(0)',
    ['yes', '.'],
    'The token before is a known abbreviation. The mark is typed [.].',
  ],
  [
    'length(nextClause) text(prefix)',
    ['12', 'x'],
    'The clause after has 12 characters. The place “prefix” reads [x].',
  ],
])('a sentence feature: %s', (atoms, values, expected) => {
  expect(said('sentences', '', atoms, values)).toBe(expected);
});
