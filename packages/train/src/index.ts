export type { Document } from './corpus/document.js';
export { type CorpusOptions, readCorpus } from './corpus/read.js';
export type { Disagreement, RuleRecord } from './evaluate/audit.js';
export type { Gain } from './evaluate/bootstrap.js';
export { type CompareOptions, type Comparison, compare, type ModeResult } from './evaluate/compare.js';
export {
  type EvaluateOptions,
  type Evaluation,
  evaluate,
  type Scores,
  type VocabularyScores,
} from './evaluate/evaluate.js';
export type { Metric, Rates } from './evaluate/scores.js';
export type { Protocol } from './evaluate/trials.js';
export { type CurveOptions, type CurvePoint, learningCurve } from './experiments/curve.js';
export {
  ablate,
  compareVariants,
  type RankOptions,
  rankSets,
  type Variant,
  type VariantResult,
} from './experiments/rank.js';
export { type Abbreviation, learnAbbreviations } from './suggest/abbreviations.js';
export { type Suggestion, type SuggestOptions, suggestEntries } from './suggest/entries.js';
export { readPunktAbbreviations } from './suggest/punkt.js';
export { type Progress, type TrainOptions, train } from './train.js';
export { withModel, withTemplates } from './variants.js';
