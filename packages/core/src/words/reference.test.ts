import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createReference, tagWithKernel } from '../testing/reference.js';
import { toyPack, withWeights } from '../testing/toy.js';
import { CONTEXT_ATTRIBUTES } from './features/codings.js';

const TAGS = ['B', 'M', 'E', 'S'];
const NUMBERS = Array.from({ length: 11 }, (_, n) => String(n));
const LETTERS = ['a', 'b', 'c', 'd'];
const VALUES = [
  ...['', 'none', 'yes', 'no', 'n', 'v', 'one', 'two', 'one+two', ...LETTERS, ...TAGS, ...NUMBERS],
  ...TAGS.flatMap((tag) => NUMBERS.slice(1, 7).map((length) => tag + length)),
];

const spelt = (characters, maxLength) =>
  fc.string({ unit: fc.constantFrom(...characters), minLength: 1, maxLength });
const dictionary = fc
  .array(fc.tuple(spelt('abc', 8), fc.integer({ min: 1, max: 999 }), fc.constantFrom('n', 'v')), {
    size: 'medium',
  })
  .map((entries) => entries.map((entry) => entry.join(' ')).join('\n'));
const offset = fc.integer({ min: -4, max: 4 });
const weight = fc.integer({ min: -40, max: 40 });
const weights = (count) => fc.array(weight, { minLength: count, maxLength: count });

/** `Wide` is too wide to be dense, `Long` has more atoms than one sum takes, and the first three may share rows. */
function randomPack(attribute, [one, two], [at, other], seed, transitions) {
  const shifted = Math.min(at, 3);
  const templates = {
    Alone: [[attribute, shifted]],
    Next: [[attribute, shifted + 1]],
    Far: [[attribute, other]],
    Pair: [
      [attribute, at],
      ['text', other],
    ],
    Wide: [
      [attribute, 0],
      [attribute, other],
      [attribute, at],
      ['text', 0],
    ],
    Long: [...[-2, -1, 0, 1, 2].map((at) => ['text', at]), [attribute, other]],
  };
  const yaml = Object.entries(templates).map(
    ([name, atoms]) => `  ${name}: [${atoms.map(([attribute, at]) => `${attribute}(${at})`)}]`,
  );
  const pack = toyPack({
    'words.yaml': `include: [numbers]
units: { runs: ['\\d'], spacesInWords: true }
dictionaries: { one: { file: one.txt }, two: { file: two.txt } }
rules: [{ name: pair, match: 'd a' }, { name: apart, at: c, match: 'c c', action: cut }]
templates:\n${yaml.join('\n')}`,
    'one.txt': one,
    'two.txt': two,
  });
  const drawn = fc.sample(weights(3), { seed, numRuns: 997 });
  let next = 0;
  const weighted = (features) =>
    Object.fromEntries(features.map((name) => [name, drawn[next++ % drawn.length]]));
  const pairs = VALUES.flatMap((value) => LETTERS.map((letter) => `${value} ${letter}`));
  const wide = VALUES.flatMap((value) => pairs.map((pair) => `${value} ${value} ${pair}`));
  const runs = LETTERS.flatMap((first) => LETTERS.map((second) => `${first} ${second}`));
  const long = runs
    .slice(0, 4)
    .flatMap((run) =>
      runs.flatMap((next) => pairs.map((pair) => `${run} ${next} ${pair.split(' ').reverse().join(' ')}`)),
    );
  const chosen = {
    bias: [''],
    Alone: VALUES,
    Next: VALUES,
    Far: VALUES,
    Pair: pairs,
    Wide: wide,
    Long: long,
  };
  const tables = Object.entries(chosen).map(([name, features]) => [name, weighted(features)]);
  return withWeights(pack, 'words', Object.fromEntries(tables), { transitions });
}

test.each(['text', ...CONTEXT_ATTRIBUTES])(
  'the kernel tags as well as the reference, with %s',
  (attribute) => {
    const lines = fc.array(spelt('aaabbbcccdA1 \t', 60), { minLength: 30, maxLength: 30, size: 'max' });
    const property = fc.property(
      fc.tuple(dictionary, dictionary),
      fc.tuple(offset, offset),
      fc.integer(),
      weights(16),
      lines,
      (dictionaries, offsets, seed, transitions, lines) => {
        const pack = randomPack(attribute, dictionaries, offsets, seed, transitions);
        const reference = createReference(pack, 'default');
        for (const line of lines) {
          const { units, gaps, tags } = tagWithKernel(pack, 'default', `a${line}`);
          expect(reference.scoreOf(units, gaps, tags)).toBe(reference.best(units, gaps));
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 3, endOnFailure: true });
  },
);
