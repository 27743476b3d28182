// Low, Ng and Guo's use of corpora that follow another convention. Where the first model disagrees with such a
// corpus, the conventions probably differ; where it agrees and is sure, there is nothing to learn. What is
// left, agreement with doubt, is worth training on.

import type { Level, Pack } from '@tsheg/core';
import { createSegmenter } from '@tsheg/core';
import { extendKey, findKey, levelOf, openModel } from '@tsheg/core/internal';
import type { Document } from '../corpus/document.js';
import { Column, type Examples } from './examples.js';
import { forEachCandidate } from './sentences.js';
import { createTagReader } from './words.js';

/** Gives the probability that the pack's model, in one standard, gives to an example's own outcome. */
function createJudge(
  pack: Pack,
  level: Level,
  standard: string,
  examples: Examples,
): (example: number) => number {
  const { model, valuesOf, templates: all } = openModel(levelOf(pack, level), level, standard);
  const templates = all.filter(({ atLineBreaks }) => !atLineBreaks);
  const width = examples.outcomeCount - 1;
  const readers = templates.map(({ atoms }) =>
    atoms.map((atom) => {
      const column = examples.column(atom);
      const ids = examples.valuesOf(atom.attribute).names.map((name) => valuesOf(atom.attribute).id(name));
      return (example: number): number => ids[column[example] - 1] ?? 0;
    }),
  );
  return (example) => {
    const scores = new Array<number>(width + 1).fill(0);
    templates.forEach(({ table, radices, weights }, t) => {
      const row = findKey(
        table,
        readers[t].reduce((key, read, a) => extendKey(key, radices[a], read(example)), 0),
      );
      if (row >= 0) for (let k = 0; k < width; k++) scores[k] += weights[width * row + k];
    });
    const own = scores[examples.outcomes[example]];
    return 1 / scores.reduce((sum, score) => sum + Math.exp((score - own) / model.scale), 0);
  };
}

/** By document, the model's own outcome at each example. */
function assignedOutcomes(pack: Pack, level: Level, documents: readonly Document[]): number[][] {
  const segmented = documents.map(({ text, standard }) => ({
    text,
    [level]: createSegmenter(pack, { mode: 'maxent', standard })[level](text),
  }));
  if (level === 'words') return segmented.map(createTagReader(pack));
  return segmented.map((document) => {
    const outcomes: number[] = [];
    forEachCandidate(pack, [document], (_, isBoundary) => outcomes.push(isBoundary ? 0 : 1));
    return outcomes;
  });
}

/** Of the examples of `borrowed`, which come last, keeps those that the pack's model gets right in doubt. */
export function keepBorrowed<T extends Examples>(
  pack: Pack,
  level: Level,
  examples: T,
  borrowed: readonly Document[],
): T {
  const { outcomes, standards, weights } = examples;
  const judges = pack.standards.map((standard) => createJudge(pack, level, standard, examples));
  const assigned = assignedOutcomes(pack, level, borrowed);
  const kept = new Column();
  let example = outcomes.length - assigned.reduce((sum, { length }) => sum + length, 0);
  while (kept.length < example) kept.push(kept.length);
  borrowed.forEach(({ borrow = 0 }, d) => {
    for (let i = 0; i < assigned[d].length; i++, example++) {
      if (assigned[d][i] === outcomes[example] && judges[standards[example]](example) < borrow)
        kept.push(example);
    }
  });
  const pick = (cells: ArrayLike<number>): Int32Array => kept.values.map((i) => cells[i]);
  return {
    ...examples,
    outcomes: new Uint8Array(pick(outcomes)),
    standards: new Uint8Array(pick(standards)),
    weights: Float32Array.from(kept.values, (i) => weights[i]),
    sequenceEnds: [kept.length],
    atLineBreaks: examples.atLineBreaks && pick(examples.atLineBreaks),
    column: (atom) => pick(examples.column(atom)),
  };
}
