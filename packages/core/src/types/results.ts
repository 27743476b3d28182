/** Where a segment lies in the text, in UTF-16 code units: the segment is `text.slice(start, end)`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** What a word is. A pack's rules may name further kinds. */
export type WordKind =
  'word' | 'number' | 'punctuation' | 'symbol' | 'emoji' | 'url' | 'email' | 'date' | (string & {});

export interface WordSpan extends Span {
  readonly kind: WordKind;
}

/** One feature's part in a decision. A positive weight speaks for a boundary. */
export interface Evidence {
  readonly template: string;
  /** The values of the template's attributes. */
  readonly values: readonly string[];
  /** In log-odds. */
  readonly weight: number;
}

/**
 * How one candidate was settled. For sentences the span is the mark, and the boundary would fall at its
 * end. For words it is the gap between two units, which is empty unless it is white space.
 */
export interface Decision extends Span {
  readonly boundary: boolean;
  /** `default` is what `mode: 'rules'` does with a candidate that no rule is sure of. */
  readonly by: 'rule' | 'model' | 'default';
  /** The name of the rule or default. */
  readonly rule?: string;
  /** The model's probability of a boundary. */
  readonly probability?: number;
  /** The heaviest features, heaviest first. */
  readonly features?: readonly Evidence[];
}
