import { expect, test } from 'vitest';
import { ofSentences, ofWords, stories, toyPack } from '../testing/toy.js';
import { compare } from './compare.js';
import { evaluate } from './evaluate.js';

const pack = toyPack();

test('each mode has the scores of evaluate, and each rule its record', () => {
  const result = compare(pack, stories(10), { folds: 2 });
  for (const mode of ['rules', 'maxent', 'hybrid'])
    expect(result[mode]).toMatchObject(evaluate(pack, stories(10), { folds: 2, mode }));
  expect(result.candidates).toBe(40);
  expect([result.maxent.settledByRules, result.hybrid.settledByRules]).toEqual([0, 25]);
  expect(result.ruleRecords).toEqual([
    { rule: 'otherwise', by: 'default', fired: 30, right: 20 },
    { rule: 'title', by: 'rule', fired: 10, right: 10 },
  ]);
  expect(result.gains.rules.interval[0]).toBeGreaterThan(0);
  expect(result.gains.maxent).toEqual({ points: 0, interval: [0, 0] });
});

test('a rule that overrules a correct model is the worst disagreement', () => {
  const training = [...stories(3), ...Array(20).fill(ofSentences('hi mr.', 'bye.'))];
  const { disagreements } = compare(pack, [ofSentences('dr. x sat.', 'hi mr.', 'bye.')], {
    training,
    worst: 1,
  });
  expect(disagreements).toMatchObject([
    {
      before: 'dr. x sat. hi mr',
      mark: '.',
      after: ' bye.',
      gold: true,
      hybrid: { rule: 'title' },
      maxent: { boundary: true },
    },
  ]);
});

test('a candidate is not blamed for a cut that its unscored neighbour makes', () => {
  const dots = toyPack({
    pack: "unscored: '\\.'",
    sentences: "candidates: '\\.'\nrules: [{ name: more, after: '\\.', boundary: false }]",
  });
  const gold = [ofSentences('a..', 'b')];
  const { ruleRecords, disagreements } = compare(dots, gold, { training: gold });
  expect(ruleRecords).toContainEqual({ rule: 'more', by: 'rule', fired: 1, right: 1 });
  expect(disagreements).toEqual([]);
});

test('for words, the candidates are the gaps between units', () => {
  const { level, candidates, disagreements } = compare(pack, [ofWords('ab cd')], {
    training: [ofWords('ab c d')],
  });
  expect([level, candidates]).toEqual(['words', 3]);
  expect(disagreements).toMatchObject([{ before: 'abc', mark: '', after: 'd', gold: false }]);
});
