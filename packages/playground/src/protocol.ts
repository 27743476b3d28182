// What the page and its workers say to each other.
import type { Decision, ErrorCode, Level, Pack, SegmenterOptions, Span } from '@tsheg/core';
import type { Atom } from '@tsheg/core/internal';
import type { Progress, Rates } from '@tsheg/train';

export const SIDES = ['rules', 'hybrid'] as const;

/** The two modes that stand side by side. */
export type Side = (typeof SIDES)[number];

export type LineBreaks = NonNullable<SegmenterOptions['lineBreaks']>;

/** What to train and score on: a file of the user's, or the pack's own text. */
export type Gold = File | 'own';

export interface Language extends Pick<Pack, 'code' | 'name' | 'standards'> {
  /** Its folder under `languages/`. */
  readonly folder: string;
}

/** One level of a pack, as the user has it now. */
export interface Draft {
  readonly folder: string;
  readonly level: Level;
  readonly standard: string;
  readonly lineBreaks: LineBreaks;
  /** Equal for two drafts that compile to the same pack. */
  readonly key: string;
  /** The YAML and lists, by path. */
  readonly files: ReadonlyMap<string, string>;
  /** The addresses of the dictionaries and the shipped model, by path. */
  readonly assets: ReadonlyMap<string, string>;
  readonly edited: boolean;
  /** Takes the shipped model's place. */
  readonly model?: Uint8Array;
}

/** Where a worker finds its gold: in a file, or through the recipe of the pack as shipped. */
export type Source = File | Draft;

export interface Failure {
  readonly message: string;
  readonly code?: ErrorCode;
  readonly file?: string;
  readonly line?: number;
}

/** A candidate, and what each side made of it. */
export interface Mark extends Span {
  readonly rules: Decision;
  readonly hybrid?: Decision;
  readonly differs: boolean;
}

/** What it takes to put a level's features in words. */
export interface Glossary {
  readonly templates: ReadonlyMap<string, readonly Atom[]>;
  /** How each of the pack's own attributes is defined: `classes`, `in` and so on. */
  readonly kinds: ReadonlyMap<string, string>;
}

/** One page of the text, with totals for the whole of it. The marks' offsets are into `text`. */
export interface Analysis {
  readonly text: string;
  readonly marks: readonly Mark[];
  readonly glossary: Glossary;
  readonly page: number;
  readonly pages: number;
  readonly segments: { readonly rules: number; readonly hybrid?: number };
  readonly differences: number;
  readonly pagesThatDiffer: readonly number[];
  /** The probability that a sentence boundary needs. Words have none: they follow the best path. */
  readonly threshold?: number;
  /** Why there is no `hybrid` side: the model no longer fits the templates. */
  readonly stale?: Failure;
}

export interface Split {
  /** Unknown until the pack's own training text has been loaded. */
  readonly training?: number;
  readonly heldOut: number;
}

/** Span scores on the held-out documents. `hybrid` is absent if the model is stale. */
export interface Result {
  readonly split: Split;
  readonly rules: Rates;
  readonly hybrid?: Rates;
}

export interface Retrained extends Result {
  readonly model: Uint8Array;
}

/** What a worker can do. */
export interface Tasks {
  languages(): Promise<Language[]>;
  analyse(draft: Draft, text: string, page: number): Promise<Analysis>;
  score(draft: Draft, source: Source): Promise<Result>;
  retrain(draft: Draft, source: Source, adapt: boolean): Promise<Retrained>;
}

/** `patience` is how many seconds of silence mean that the worker hangs. Without one, it may take any time. */
export type Reply =
  { progress: Progress } | { patience: number | undefined } | { value: unknown } | { failure: Failure };

export function toFailure(error: unknown): Failure {
  const { message = String(error), code, file, line } = error as Partial<Failure>;
  return { message, code, file, line };
}
