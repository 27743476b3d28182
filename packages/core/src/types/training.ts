// The part of a compiled pack that only the trainer reads.

/** The source of a native regular expression, as in pack.ts. */
type Pattern = string;

export const CORPUS_FORMATS = [
  'jsonl',
  'lines',
  'tsv',
  'conllu',
  'iob2',
  'brat',
  'spaced',
  'tagged',
  'barred',
  'slashed',
  'bmes',
  'json',
  'csv',
] as const;

export type CorpusFormat = (typeof CORPUS_FORMATS)[number];

/** One entry of a pack's training recipe. */
export interface CorpusSpec {
  readonly path: string;
  /** Where the path starts: at the folder of corpora, by default, or at the pack's own. */
  readonly from?: 'corpora' | 'pack';
  readonly format?: CorpusFormat;
  readonly encoding?: string;
  readonly standard?: string;
  readonly weight?: number;
  /** Takes only the examples that a model of the other corpora gets right, with a probability below this. */
  readonly borrow?: number;
  /** Where to get the corpus. */
  readonly source?: string;
  /** Repairs to the file's text, made in order before it is parsed. */
  readonly replace?: [Pattern, string][];
  /** Repairs to the white space of each sentence, for corpora that store tokenised text. */
  readonly respace?: [Pattern, string][];
  /** A file with one document id for each line of the corpus. */
  readonly documentIds?: string;
  /** Keeps the documents whose id hashes to one of these buckets, of ten. */
  readonly buckets?: number[];
}

/** One way to make copies of the training text as people also type it. Its steps apply in this order. */
export interface Augmentation {
  /** How many copies to make of each text, on average. */
  readonly share: number;
  /** How much a copy counts, beside its original. */
  readonly weight: number;
  /** Words: swaps each name for one that is made of an entry of each list. */
  readonly names?: { readonly like: Pattern; readonly from: readonly (readonly string[])[] };
  /** Keeps a run of at most this many segments. */
  readonly fragment?: number;
  /** Made in each segment. */
  readonly replace?: [Pattern, string][];
  readonly unaccented: boolean;
  readonly case?: 'lower' | 'upper' | 'title';
  /** What to put between segments, in place of what was there. */
  readonly between?: string;
  /** Sentences: runs the text on into the next ones, and breaks its lines where this pattern matches. */
  readonly wrap?: { readonly at: Pattern; readonly widths: readonly [number, number] };
}

export interface TrainingSpec {
  readonly algorithm: 'lbfgs' | 'gis' | 'crf';
  readonly iterations: number;
  /** The variance of the Gaussian prior on shared weights. */
  readonly prior: number;
  /** The variance of the prior on each standard's own weights. */
  readonly standardPrior: number;
  /** The variance of the prior around a model that is adapted; `prior` by default. */
  readonly adaptPrior?: number;
  /** Features seen less often are dropped before training. */
  readonly cutoff: number;
  /** Features whose weights are all smaller are dropped after it. */
  readonly prune: number;
  /** Words: the corpus is cut into this many parts, and each is learnt with the vocabulary of the others. */
  readonly jackknife: number;
  readonly augment?: readonly Augmentation[];
  readonly corpora: readonly CorpusSpec[];
  /** The pack's own text that is kept out of training, to score on. */
  readonly development?: readonly CorpusSpec[];
}
