// The shape of the pack files. `grammars/schema/*.json` is made from these, for editors.
import * as v from 'valibot';
import { FILLS } from '../types/pack.js';
import { CORPUS_FORMATS } from '../types/training.js';

const name = v.pipe(
  v.string(),
  v.regex(/^[A-Za-z][\w-]*$/, 'must be a name of Latin letters, digits, "_" and "-"'),
);
const pattern = v.pipe(v.string(), v.minLength(1, 'must not be empty'));
const integer = (least: number, most: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const atLeast = (least: number) => v.pipe(v.number(), v.minValue(least), v.maxValue(1e9));
const named = <S extends v.GenericSchema>(value: S) => v.optional(v.record(name, value), {});
const listOf = <S extends v.GenericSchema>(item: S) => v.optional(v.array(item), []);
const oneOrMore = v.union([v.string(), v.array(v.string())]);
const replacements = v.optional(v.array(v.strictTuple([pattern, v.string()])));

export const grammarSchema = v.strictObject({ include: listOf(v.string()), patterns: named(pattern) });

export const packSchema = v.strictObject({
  format: v.optional(integer(1, 1000), 1),
  code: name,
  name: v.string(),
  standards: v.optional(v.pipe(v.array(name), v.minLength(1), v.maxLength(16)), ['default']),
  fold: v.optional(
    v.strictObject({
      case: v.optional(v.boolean(), true),
      width: v.optional(v.boolean(), true),
      map: v.optional(v.record(v.string(), v.string()), {}),
      files: listOf(v.string()),
    }),
    {},
  ),
  diacritics: v.optional(
    v.strictObject({
      marks: v.optional(pattern, '\\p{Mn}'),
      letters: v.optional(v.record(pattern, v.string()), {}),
    }),
  ),
  unscored: v.optional(pattern, '\\s'),
  search: v.optional(
    v.strictObject({
      stopWords: v.optional(oneOrMore, []),
      variants: replacements,
      stems: replacements,
      unstemmed: v.optional(oneOrMore, []),
    }),
  ),
  ...grammarSchema.entries,
});

const attribute = v.strictObject({
  classes: v.optional(v.record(name, pattern)),
  keepOthers: v.optional(v.boolean(), false),
  extract: v.optional(pattern),
  replace: v.optional(pattern),
  with: v.optional(v.string(), ''),
  count: v.optional(pattern),
  bands: listOf(integer(0, 10_000)),
  in: v.optional(oneOrMore),
  asTyped: v.optional(v.boolean(), false),
});

const corpus = v.strictObject({
  path: v.string(),
  from: v.optional(v.picklist(['corpora', 'pack'])),
  format: v.optional(v.picklist(CORPUS_FORMATS)),
  encoding: v.optional(v.string()),
  standard: v.optional(name),
  weight: v.optional(atLeast(0.001)),
  borrow: v.optional(v.pipe(v.number(), v.gtValue(0), v.maxValue(1))),
  source: v.optional(v.string()),
  replace: replacements,
  respace: replacements,
  documentIds: v.optional(v.string()),
  buckets: v.optional(v.array(integer(0, 9))),
});

const augmentation = v.strictObject({
  share: v.optional(v.pipe(v.number(), v.gtValue(0), v.maxValue(20)), 1),
  weight: v.optional(atLeast(0.001), 1),
  names: v.optional(v.strictObject({ like: pattern, from: v.pipe(v.array(oneOrMore), v.minLength(1)) })),
  fragment: v.optional(integer(1, 100)),
  replace: replacements,
  unaccented: v.optional(v.boolean(), false),
  case: v.optional(v.picklist(['lower', 'upper', 'title'])),
  between: v.optional(v.pipe(v.string(), v.regex(/^\s*$/, 'must be white space, or empty'))),
  wrap: v.optional(
    v.strictObject({
      at: v.optional(pattern, '[ ]'),
      widths: v.optional(v.strictTuple([integer(8, 1000), integer(8, 1000)]), [50, 100]),
    }),
  ),
});

const level = {
  ...grammarSchema.entries,
  attributes: named(attribute),
  templates: named(oneOrMore),
  sets: named(v.array(v.string())),
  use: v.optional(oneOrMore),
  training: v.optional(
    v.strictObject({
      algorithm: v.optional(v.picklist(['lbfgs', 'gis', 'crf']), 'lbfgs'),
      iterations: v.optional(integer(1, 100_000), 100),
      prior: v.optional(atLeast(1e-6), 1),
      standardPrior: v.optional(atLeast(1e-6), 1),
      adaptPrior: v.optional(atLeast(1e-6)),
      cutoff: v.optional(integer(1, 1e6), 1),
      prune: v.optional(atLeast(0), 0),
      jackknife: v.optional(integer(2, 20), 5),
      augment: listOf(augmentation),
      corpora: listOf(corpus),
      development: listOf(v.omit(corpus, ['from', 'weight', 'borrow'])),
    }),
    {},
  ),
};

const sentenceRule = v.strictObject({
  name,
  standard: v.optional(name),
  mark: v.optional(pattern),
  before: v.optional(pattern),
  after: v.optional(pattern),
  inside: v.optional(v.string()),
  token: v.optional(integer(-8, 8)),
  in: v.optional(oneOrMore),
  boundary: v.boolean(),
});

const lineBreakRules = listOf(
  v.strictObject({ ...v.omit(sentenceRule, ['mark']).entries, fill: v.optional(v.array(v.picklist(FILLS))) }),
);

export const sentencesSchema = v.strictObject({
  candidates: pattern,
  token: v.optional(pattern, '[\\p{L}\\p{M}\\p{N}]+ | \\S'),
  betweenTokens: v.optional(pattern, '\\s'),
  brackets: v.optional(v.string(), ''),
  abbreviations: v.optional(oneOrMore, []),
  rules: listOf(sentenceRule),
  otherwise: v.optional(v.union([v.boolean(), v.array(sentenceRule)]), true),
  threshold: v.optional(v.pipe(v.number(), v.minValue(0.01), v.maxValue(0.99)), 0.5),
  places: named(v.strictObject({ before: v.optional(pattern), after: v.optional(pattern) })),
  lineBreaks: v.optional(
    v.strictObject({
      unspaced: v.optional(pattern),
      rules: lineBreakRules,
      otherwise: lineBreakRules,
      templates: named(oneOrMore),
    }),
  ),
  ...level,
});

const wordRule = v.strictObject({
  name,
  standard: v.optional(name),
  at: v.optional(pattern),
  next: v.optional(pattern),
  match: v.optional(pattern),
  action: v.optional(v.picklist(['word', 'join', 'cut']), 'word'),
  kind: v.optional(name),
});

export const wordsSchema = v.strictObject({
  units: v.optional(
    v.strictObject({
      runs: v.optional(v.pipe(v.array(pattern), v.maxLength(64)), ['[\\p{L}\\p{M}\\p{N}]']),
      trailing: v.optional(pattern),
      affix: v.optional(pattern),
      spacesInWords: v.optional(v.boolean(), false),
    }),
    {},
  ),
  rules: listOf(wordRule),
  otherwise: listOf(wordRule),
  dictionaries: named(
    v.strictObject({ file: v.string(), weight: v.optional(atLeast(1e-9), 1), extract: v.optional(pattern) }),
  ),
  vocabulary: v.optional(atLeast(0), 1),
  matcher: v.optional(v.picklist(['longest', 'overlap', 'frequency']), 'frequency'),
  decoder: v.optional(v.picklist(['viterbi', 'greedy']), 'viterbi'),
  beam: v.optional(integer(1, 1000), 30),
  rejoin: v.optional(integer(0, 24), 0),
  ...level,
});

export type GrammarData = v.InferOutput<typeof grammarSchema>;
export type PackData = v.InferOutput<typeof packSchema>;
export type SentencesData = v.InferOutput<typeof sentencesSchema>;
export type WordsData = v.InferOutput<typeof wordsSchema>;
export type LevelData = SentencesData | WordsData;
