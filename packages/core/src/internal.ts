// What the trainer, the command line and the playground need of core besides its public entries. It is bundled
// into them, and is no public promise.
export { checkModels, packModules } from './compile/modules.js';
export { atomName, distinctAtoms, extendKey, radixFor, templatesInUse } from './features/templates.js';
export { type ValuesOf, valuesFrom } from './features/values.js';
export type { Emit } from './levels/engine.js';
export { decodeText, encodeText, toBytes } from './model/bytes.js';
export { decodeModel, encodeModel, findKey, type Model, type Table } from './model/model.js';
export { openModel, readModel } from './model/open.js';
export { escapePattern } from './patterns/regexps.js';
export { createSpanFinder, type SpanFinder } from './segmenter/span-finder.js';
export { Context } from './sentences/context.js';
export { LINE_END } from './sentences/engine.js';
export { createAtomReaders } from './sentences/features.js';
export { withoutFinalMark } from './sentences/lists.js';
export { createRulePass } from './sentences/rule-pass.js';
export { forEachBlock } from './text/blocks.js';
export { createFold } from './text/fold.js';
export { outsideCluster } from './text/graphemes.js';
export { listEntries, splitLines } from './text/lines.js';
export { isSpace, skipSpace } from './text/space.js';
export type { Location } from './types/errors.js';
export { checkPack, LEVELS, levelOf, MODES, oneOf, settle } from './types/options.js';
export type { Atom, CorpusFormat, CorpusSpec, Template, TrainingSpec } from './types/pack.js';
export { CORPUS_FORMATS } from './types/pack.js';
export { unknownName } from './types/unknown-name.js';
export { columnNames } from './words/decoding/maxent.js';
export { indexWords, openDictionary } from './words/dictionary/dictionary.js';
export {
  isListable,
  type Lexicon,
  parseDictionaryLine,
  readVocabulary,
  writeVocabulary,
} from './words/dictionary/lexicon.js';
export type { WordIndex } from './words/dictionary/word-index.js';
export { Columns } from './words/features/columns.js';
export { createPathReader, type History } from './words/features/history.js';
export { LARGEST_SUM } from './words/features/scorer.js';
export { kindOf } from './words/kinds.js';
export { CELLS, FIRST, Units } from './words/units/scanner.js';
export { createSpeller } from './words/units/spelling.js';
export { B, E, endsWord, M, S, startsWord, tagFor } from './words/units/tags.js';
export { AFFIX_SIGN, NOTHING } from './words/units/unit-types.js';
