import type { Pack } from '@tsheg/core';
import { TshegError } from '@tsheg/core';
import { levelOf } from '@tsheg/core/internal';
import type { Document } from '../corpus/document.js';
import { type Gain, pairedGain } from '../scoring/bootstrap.js';
import { type EvaluateOptions, levelFor, type Scores, scoresOf, tallySplits } from '../scoring/evaluate.js';
import { checkMetric, type DocumentTally, type Metric } from '../scoring/scores.js';
import { requireTraining } from '../scoring/trials.js';
import { withTemplates } from '../training/variants.js';

export interface RankOptions extends EvaluateOptions {
  /** The F1 that ranks and gains are measured in; `span` by default. */
  readonly metric?: Metric;
}

export interface Variant {
  readonly name: string;
  readonly pack: Pack;
}

export interface VariantResult extends Scores {
  readonly name: string;
  /** Against the first result, which has none. */
  readonly gain?: Gain;
}

interface Run {
  readonly name: string;
  readonly tallies: readonly DocumentTally[];
  readonly f1: number;
}

/** Scores the variants, puts them in order, and measures each against the one that then comes first. */
function rank(
  variants: readonly Variant[],
  documents: readonly Document[],
  { metric = 'span', ...options }: RankOptions,
  order: (runs: Run[]) => Run[],
): VariantResult[] {
  checkMetric(metric);
  const runs = order(
    variants.map(({ name, pack }) => {
      const tallies = tallySplits(pack, documents, options).flat();
      return { name, tallies, f1: scoresOf(tallies)[metric].f1 };
    }),
  );
  return runs.map(({ name, tallies }, i) => ({
    name,
    ...scoresOf(tallies),
    ...(i > 0 && { gain: pairedGain(tallies, runs[0].tallies, metric) }),
  }));
}

/** Scores several packs on the same documents, each against the first. */
export function compareVariants(
  variants: readonly Variant[],
  documents: readonly Document[],
  options: RankOptions = {},
): VariantResult[] {
  return rank(variants, documents, options, (runs) => runs);
}

/**
 * Trains and scores each set of templates. The best comes first. `A+B` is the union of two sets or templates.
 *
 * @example
 * rankSets(pack, documents, ['A', 'B', 'B+R1'], { folds: 5 });
 */
export function rankSets(
  pack: Pack,
  documents: readonly Document[],
  sets: readonly string[],
  options: RankOptions,
): VariantResult[] {
  requireTraining(options);
  const level = levelFor(documents, options.level);
  const variants = sets.map((name) => ({ name, pack: withTemplates(pack, level, name.split('+')) }));
  return rank(variants, documents, options, (runs) => runs.sort((a, b) => b.f1 - a.f1));
}

/**
 * Leaves out each template in turn. The first result, named `(all)`, has them all; the others are named after
 * the template that they lack, and the one that is missed most comes first.
 */
export function ablate(pack: Pack, documents: readonly Document[], options: RankOptions): VariantResult[] {
  requireTraining(options);
  const level = levelFor(documents, options.level);
  const { use } = levelOf(pack, level);
  if (use.length < 2)
    throw new TshegError('option', `Ablation needs two templates or more, and the pack uses ${use.length}.`);
  const variants = use.map((name, i) => ({ name, pack: withTemplates(pack, level, use.toSpliced(i, 1)) }));
  return rank([{ name: '(all)', pack }, ...variants], documents, options, ([all, ...others]) => [
    all,
    ...others.sort((a, b) => a.f1 - b.f1),
  ]);
}
