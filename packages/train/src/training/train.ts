import type { Level, Pack } from '@tsheg/core';
import { TshegError } from '@tsheg/core';
import type { TrainingSpec } from '@tsheg/core/internal';
import {
  checkPack,
  encodeModel,
  encodeText,
  LEVELS,
  type Lexicon,
  levelOf,
  oneOf,
  templatesInUse,
  writeVocabulary,
} from '@tsheg/core/internal';
import type { Document } from '../corpus/document.js';
import { keepBorrowed } from '../examples/borrow.js';
import { type Events, toEvents } from '../examples/events.js';
import { type Examples, standardOf } from '../examples/examples.js';
import { sentenceExamples } from '../examples/sentences.js';
import { wordExamples } from '../examples/words.js';
import { scaleIteratively } from '../optimise/gis.js';
import { minimise } from '../optimise/lbfgs.js';
import { type Anchor, createPosterior } from '../optimise/posterior.js';
import { type Fit, quantise } from './quantise.js';
import { StartingPoint } from './starting-point.js';
import { requireSource, withModel } from './variants.js';

export interface Progress {
  readonly iteration: number;
  /** The most that will run; training stops sooner once it has converged. */
  readonly iterations: number;
  readonly loss: number;
  readonly examples: number;
  readonly features: number;
}

export interface TrainOptions {
  readonly level: Level;
  /**
   * Starts from the pack's model, whose corpora are then not needed. Its vocabulary is kept, and so are the weights
   * of the templates that have not changed, as far as the documents agree with them.
   */
  readonly adapt?: boolean;
  readonly onProgress?: (progress: Progress) => void;
}

/** The examples, and what else a model takes from its corpus. */
type Material = Examples & { abbreviations: string[]; vocabulary: Lexicon[] };

export function fit(
  events: Events,
  settings: TrainingSpec,
  onProgress?: TrainOptions['onProgress'],
  anchor?: Anchor,
): Fit {
  const { iterations } = settings;
  const sizes = { iterations, examples: events.outcomes.length, features: events.featureCount - 1 };
  const onIteration = (iteration: number, loss: number): void => onProgress?.({ iteration, loss, ...sizes });
  if (settings.algorithm === 'gis' && !anchor) {
    const point = scaleIteratively(events, settings, onIteration);
    return { point, ownAt: point.length, pairsAt: point.length };
  }
  const { objective, size, scales, ownAt, pairsAt } = createPosterior(events, settings, anchor);
  return { point: minimise(objective, size, { iterations, scales, onIteration }), ownAt, pairsAt };
}

function examplesOf(
  pack: Pack,
  level: Level,
  own: readonly Document[],
  borrowed?: readonly Document[],
  start?: StartingPoint,
): Material {
  return level === 'words'
    ? { ...wordExamples(pack, own, borrowed, start?.vocabulary()), abbreviations: [] }
    : { ...sentenceExamples(pack, own, borrowed, start?.model.abbreviations), vocabulary: [] };
}

function learn(
  pack: Pack,
  examples: Material,
  { level, onProgress }: TrainOptions,
  start?: StartingPoint,
): Uint8Array {
  const spec = levelOf(pack, level);
  const templates = templatesInUse(spec);
  if (examples.outcomes.length === 0) {
    const missing =
      level === 'words' ? 'no words' : 'no candidate inside a line. Put several sentences in each text';
    throw new TshegError('input', `There is nothing to learn from: the corpus has ${missing}.`);
  }
  const events = toEvents(examples, templates, pack.standards.length, spec.training.cutoff, start?.numbering);
  const { prior, adaptPrior = prior, prune } = spec.training;
  const settings = start ? { ...spec.training, prior: adaptPrior } : spec.training;
  const weights = quantise(fit(events, settings, onProgress, start?.anchorFor(events)), events, {
    level,
    templates,
    prune,
  });
  return encodeModel({
    level,
    fingerprint: spec.fingerprint,
    standards: pack.standards,
    values: events.values,
    abbreviations: examples.abbreviations,
    vocabulary: encodeText(writeVocabulary(examples.vocabulary)),
    ...(start?.plus(weights, events) ?? weights),
  });
}

/**
 * Trains one level's model with the pack's templates and settings, and returns the model file. The same pack
 * and documents give the same bytes.
 *
 * @example
 * const trained = withModel(pack, 'words', train(pack, documents, { level: 'words' }));
 */
export function train(
  pack: Pack,
  documents: readonly Document[],
  { level, adapt = false, onProgress }: TrainOptions,
): Uint8Array {
  checkPack(pack);
  const spec = levelOf(pack, oneOf('level', level, LEVELS));
  requireSource(pack, level);
  const start = oneOf('adapt value', adapt, [true, false]) ? new StartingPoint(pack, level) : undefined;
  const own = documents.filter(({ borrow }) => borrow === undefined);
  const borrowed = documents
    .filter(({ borrow }) => borrow !== undefined)
    .sort((a, b) => standardOf(pack, a) - standardOf(pack, b));
  if (borrowed.length === 0)
    return learn(pack, examplesOf(pack, level, own, [], start), { level, onProgress }, start);
  if (own.length === 0)
    throw new TshegError('input', 'Every corpus has "borrow". The first model needs one without it.');
  if (spec.training.algorithm === 'crf')
    throw new TshegError('pack', 'A CRF learns from whole lines, so it cannot borrow. Use lbfgs or gis.');
  const first = withModel(pack, level, train(pack, own, { level, adapt, onProgress }));
  const examples = examplesOf(pack, level, own, borrowed, start);
  return learn(pack, keepBorrowed(first, level, examples, borrowed), { level, onProgress }, start);
}
