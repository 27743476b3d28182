export type { Document } from './corpus/document.js';
export { checkLabelled, type LabelledOptions } from './corpus/labelled.js';
export { type CorpusOptions, corpusFormatOf, readCorpus } from './corpus/read.js';
export { type CurveOptions, type CurvePoint, learningCurve } from './experiments/curve.js';
export {
  ablate,
  compareVariants,
  type RankOptions,
  rankSets,
  type Variant,
  type VariantResult,
} from './experiments/rank.js';
export type { Disagreement, RuleRecord } from './scoring/audit.js';
export type { Gain } from './scoring/bootstrap.js';
export { type CompareOptions, type Comparison, compare, type ModeResult } from './scoring/compare.js';
export {
  type EvaluateOptions,
  type Evaluation,
  evaluate,
  type Scores,
  type VocabularyScores,
} from './scoring/evaluate.js';
export type { Metric, Rates } from './scoring/scores.js';
export type { Protocol } from './scoring/trials.js';
export { type Abbreviation, learnAbbreviations } from './suggest/abbreviations.js';
export { type Suggestion, type SuggestOptions, suggestEntries } from './suggest/entries.js';
export { readPunktAbbreviations } from './suggest/punkt.js';
export { type Progress, type TrainOptions, train } from './training/train.js';
export { withModel, withTemplates } from './training/variants.js';
