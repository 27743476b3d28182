export type { Document } from './corpus/document.js';
export { type CorpusOptions, readCorpus } from './corpus/read.js';
export {
  type CompareOptions,
  type Comparison,
  compare,
  type Disagreement,
  type ModeResult,
  type RuleRecord,
} from './evaluate/compare.js';
export { type EvaluateOptions, evaluate, type Scores, type VocabularyScores } from './evaluate/evaluate.js';
export type { Rates } from './evaluate/scores.js';
export { type Progress, type TrainOptions, train } from './train.js';
export { withModel, withTemplates } from './variants.js';
