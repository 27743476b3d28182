import { expect, test } from 'vitest';
import { stories, toyPack } from '../testing/toy.js';
import { withTemplates } from '../training/variants.js';
import { ablate, compareVariants, rankSets } from './rank.js';

const [pack, documents, folds] = [toyPack(), stories(10), { folds: 2 }];

test('sets are ranked, each against the best', () => {
  const [best, union, last] = rankSets(pack, documents, ['blind', 'good', 'blind+Last'], folds);
  expect([best.name, best.span.f1, best.gain]).toEqual(['good', 100, undefined]);
  expect(union).toMatchObject({ name: 'blind+Last', gain: { points: 0 } });
  expect(last.gain.interval[1]).toBeLessThan(0);
});

test('variants keep their order', () => {
  const variants = ['blind', 'good'].map((name) => ({
    name,
    pack: withTemplates(pack, 'sentences', [name]),
  }));
  expect(compareVariants(variants, documents, folds)[1].gain.points).toBeGreaterThan(0);
});

test('ablation puts the template that is missed most first', () => {
  const results = ablate(pack, documents, folds);
  expect(results.map(({ name, gain }) => [name, gain && Math.sign(gain.points)])).toEqual([
    ['(all)', undefined],
    ['Last', -1],
    ['Mark', 0],
  ]);
});

test('mistakes are refused before any training', () => {
  const options = { ...folds, onTraining: () => expect.unreachable() };
  expect(() => rankSets(pack, documents, ['good', 'blimd'], options)).toThrow(/"blind"/);
  expect(() => rankSets(pack, documents, ['good'], { ...options, metric: 'f2' })).toThrow(/metric/);
  expect(() => rankSets(pack, documents, ['good'], {})).toThrow(/folds/);
  expect(() => ablate(withTemplates(pack, 'sentences', ['good']), documents, options)).toThrow(
    /two templates/,
  );
});
