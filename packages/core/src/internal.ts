// What the trainer, the command line and the playground need of core besides its public entries. It is bundled
// into them, and is no public promise.
export { checkModels, packModules, VOCABULARY_FILE } from './compile/modules.js';
export {
  atomName,
  distinctAtoms,
  extendKey,
  firesAt,
  radixFor,
  templatesInUse,
} from './features/templates.js';
export { type ValuesOf, valuesFrom } from './features/values.js';
export type { Emit } from './levels/engine.js';
export { type Fence, mayHoldCode, noFence, passLines } from './levels/fences.js';
export { crc32, decodeText, encodeText, toBytes } from './model/bytes.js';
export {
  decodeModel,
  encodeModel,
  findKey,
  type Model,
  type Table,
  WIDTH,
} from './model/model.js';
export { openModel, readModel } from './model/open.js';
export { escapePattern, whole } from './patterns/regexps.js';
export { BlockBuffer } from './segmenter/block-buffer.js';
export { createExplainer, type Explainer } from './segmenter/explainer.js';
export { blockKindOf, createSpanFinder, type SpanFinder } from './segmenter/span-finder.js';
export { createAtomReader } from './sentences/maxent/features.js';
export { createGuessPass } from './sentences/rules/guesses.js';
export { withoutFinalMark } from './sentences/rules/lists.js';
export { createRulePass } from './sentences/rules/rule-pass.js';
export { createCandidateWalk } from './sentences/scanning/candidates.js';
export type { Context } from './sentences/scanning/context.js';
export { LINE_END, type Listener } from './sentences/scanning/walk.js';
export type { BlockKind } from './text/blocks.js';
export { forEachBlock } from './text/blocks.js';
export { createFold } from './text/fold.js';
export { outsideCluster } from './text/graphemes.js';
export { listEntries, splitLines } from './text/lines.js';
export { isSpace, skipSpace } from './text/space.js';
export { createUnaccent } from './text/unaccent.js';
export type { Location } from './types/errors.js';
export { checkPack, LEVELS, LINE_BREAKS, levelOf, MODES, oneOf, settle } from './types/options.js';
export type { Atom, Template } from './types/pack.js';
export {
  type Augmentation,
  CORPUS_FORMATS,
  type CorpusFormat,
  type CorpusSpec,
  type TrainingSpec,
} from './types/training.js';
export { unknownName } from './types/unknown-name.js';
export { columnNames } from './words/decoding/maxent.js';
export { indexWords, lexiconsOf, openDictionary, wordIndexOf } from './words/dictionary/dictionary.js';
export {
  isListable,
  type Lexicon,
  parseDictionaryLine,
  readDictionary,
  readVocabulary,
  writeVocabulary,
} from './words/dictionary/lexicon.js';
export { childOf, entryOf } from './words/dictionary/trie.js';
export { bandOf, idIn, totalOf, type WordIndex } from './words/dictionary/word-index.js';
export { Columns } from './words/features/columns.js';
export { createPathReader, type History } from './words/features/history.js';
export { LARGEST_SUM } from './words/features/scorer.js';
export { kindOf } from './words/kinds.js';
export { CELLS, FIRST, Units } from './words/units/scanner.js';
export { createSpeller } from './words/units/spelling.js';
export { B, E, endsWord, M, S, startsWord, tagFor } from './words/units/tags.js';
export { AFFIX_SIGN, NOTHING } from './words/units/unit-types.js';
