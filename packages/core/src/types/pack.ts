// A compiled pack: plain data, made from YAML by `compilePack`. Built packs hold this very shape, so it is
// a file format. Fields may be added; any other change needs a new `PACK_FORMAT` and a migration.
import type { Location } from './errors.js';
import type { TrainingSpec } from './training.js';

export const PACK_FORMAT = 1;

export type Level = 'sentences' | 'words';

/** The source of a native regular expression, for the `u` flag. */
export type Pattern = string;

/** Binary data, as it is or in base64. */
export type Bytes = Uint8Array | string;

/** A language pack, as `createSegmenter` takes it. Fields that are not documented are for tsheg's own use. */
export interface Pack {
  readonly format: number;
  /** The BCP 47 language code. */
  readonly code: string;
  /** The language's name. */
  readonly name: string;
  /** The pack's named conventions. The first is the default. */
  readonly standards: readonly string[];
  readonly folding: Folding;
  /** Present if people also type the language without its diacritics. */
  readonly diacritics?: Diacritics;
  /** Characters that scores do not count, so that a cut on either side of one is the same cut. */
  readonly unscored: Pattern;
  readonly sentences?: SentenceSpec;
  readonly words?: WordSpec;
  readonly search?: SearchSpec;
}

/** The differences that look-up ignores. */
export interface Folding {
  readonly case: boolean;
  readonly width: boolean;
  /** Lines of `from`, a tab and `to`. */
  readonly map: string;
}

/** What is lost when a text is typed without diacritics. */
export interface Diacritics {
  /** The combining marks that are left out. */
  readonly marks: Pattern;
  /** Letters that Unicode does not decompose, each with the letter that is typed for it. */
  readonly letters: readonly [string, string][];
}

/** What a search index needs to know. Its replacements are made in order, in a folded word. */
export interface SearchSpec {
  readonly stopWords: readonly string[];
  /** From a word's other spellings to one of them. */
  readonly variants: readonly [Pattern, string][];
  /** From an affixed form to its stem. */
  readonly stems: readonly [Pattern, string][];
  /** Words that only look affixed. */
  readonly unstemmed: readonly string[];
}

/** A function from a piece of text to a value. */
export type AttributeSpec = { readonly asTyped: boolean } & (
  | { readonly kind: 'classes'; readonly classes: [string, Pattern][]; readonly keepOthers: boolean }
  | { readonly kind: 'extract'; readonly pattern: Pattern }
  | { readonly kind: 'replace'; readonly pattern: Pattern; readonly with: string }
  | { readonly kind: 'count'; readonly pattern: Pattern; readonly bands: number[] }
  | { readonly kind: 'in'; readonly list: string[] }
);

/** One attribute at one position: `text(-1)`, `length(prefix)` or `text(word-2)`. */
export interface Atom {
  readonly attribute: string;
  /** An offset in tokens or units, or the name of a place. */
  readonly at: number | string;
  /** The offset counts words already decided, not units. */
  readonly inWords?: boolean;
}

export interface Template {
  readonly name: string;
  readonly atoms: readonly Atom[];
  /** Sentences: it fires at line breaks, where the other templates fire at marks. */
  readonly atLineBreaks?: boolean;
  /** Changes when the atoms or the definitions behind them do. */
  readonly fingerprint: string;
}

/** What the two levels share. */
export interface LevelSpec {
  readonly attributes: readonly [string, AttributeSpec][];
  readonly templates: readonly Template[];
  readonly sets: readonly [string, string[]][];
  /** The names of the templates in use. */
  readonly use: readonly string[];
  readonly useAt: Location;
  /** Changes when the definition of tokens, units or folding does. */
  readonly fingerprint: string;
  readonly training: TrainingSpec;
  readonly model?: Bytes;
  readonly modelFile: string;
}

export interface SentenceRule {
  readonly name: string;
  readonly boundary: boolean;
  readonly standard?: string;
  readonly mark?: Pattern;
  readonly before?: Pattern;
  readonly after?: Pattern;
  /** The opening brackets of which one must enclose the candidate. */
  readonly inside?: string[];
  readonly token?: number;
  readonly list?: string[] | 'abbreviations';
  /** At a line break: the line before it must be filled in one of these ways. */
  readonly fill?: readonly Fill[];
}

/** How long a line is beside its neighbours. `narrow` and `long` lines are too short or too long to be wrapped. */
export const FILLS = ['short', 'partial', 'full', 'narrow', 'long'] as const;

export type Fill = (typeof FILLS)[number];

/** How `lineBreaks: 'auto'` decides a single line break. */
export interface LineBreakSpec {
  /** A wrapped line is joined to the next by a space, unless such a character is on either side. */
  readonly unspaced?: Pattern;
  readonly rules: readonly SentenceRule[];
  readonly otherwise: readonly SentenceRule[];
  readonly templates: readonly Template[];
}

export const MARKUP_ROLES = [
  'word',
  'space',
  'closing',
  'opening',
  'paired',
  'break',
  'lineBreak',
  'unfinished',
] as const;

/** The patterns of grammars/markup.yaml, which explains them. */
export type MarkupSpec = Readonly<Record<(typeof MARKUP_ROLES)[number], Pattern>>;

export interface SentenceSpec extends LevelSpec {
  readonly candidates: Pattern;
  readonly token: Pattern;
  readonly betweenTokens: Pattern;
  readonly brackets: readonly [string, string][];
  /** Named pieces of context: the first group of a pattern that ends or starts at the mark. */
  readonly places: readonly [string, { readonly side: 'before' | 'after'; readonly pattern: Pattern }][];
  readonly abbreviations: readonly string[];
  readonly rules: readonly SentenceRule[];
  readonly otherwise: readonly SentenceRule[];
  /** The least probability at which the model calls a boundary. */
  readonly threshold: number;
  readonly markup?: MarkupSpec;
  readonly lineBreaks?: LineBreakSpec;
}

export interface UnitSpec {
  /** Sets of characters; neighbours from one set make one unit. Any other character is a unit alone. */
  readonly runs: readonly Pattern[];
  /** Characters that belong to the unit before them but play no part in look-up. */
  readonly trailing?: Pattern;
  /** Matches the fused affix at the end of a run, which becomes a unit of its own. */
  readonly affix?: Pattern;
  /** Whether a word may have spaces inside it. */
  readonly spacesInWords: boolean;
}

export interface WordRule {
  readonly name: string;
  readonly standard?: string;
  /** The folded units at which the rule is tried; all of them if absent. */
  readonly at?: Pattern;
  /** The folded unit that must come next, with no space between. */
  readonly next?: Pattern;
  /** The text that it covers from there; the unit alone if absent. */
  readonly match?: Pattern;
  /** `word`: no cut inside and one at each end. `join`: no cut inside. `cut`: a cut at each end. */
  readonly action: 'word' | 'join' | 'cut';
  readonly kind?: string;
}

export interface DictionarySpec {
  readonly name: string;
  /** Lines of a word, its frequency and its part of speech. Built packs have `index` instead. */
  readonly text?: string;
  readonly weight: number;
}

export type Matcher = 'longest' | 'overlap' | 'frequency';

export interface WordSpec extends LevelSpec {
  readonly units: UnitSpec;
  readonly rules: readonly WordRule[];
  /** Guesses that follow the rules when dictionary matching decides, and that the model does better without. */
  readonly otherwise: readonly WordRule[];
  readonly dictionaries: readonly DictionarySpec[];
  /** How much the training corpus's own words count beside the dictionaries; 0 leaves them out. */
  readonly vocabularyWeight: number;
  /** The dictionaries and the model's vocabulary, compiled. */
  readonly index?: Bytes;
  readonly matcher: Matcher;
  readonly decoder: 'viterbi' | 'greedy';
  /** How many paths the beam keeps, when templates look at earlier words. */
  readonly beam: number;
  /** Joins up to this many words where the same text is one word elsewhere in the input; 0 is off. */
  readonly rejoin: number;
}
