// What `evaluate` and `compare` found, ready to be laid out as text or as HTML.
import type { Row } from './cells.js';

export interface Mark {
  readonly label: string;
  readonly value: number;
  readonly interval?: readonly [number, number];
}

/** `scores` are percentages, `gains` differences around 0, and a `line` joins percentages. */
export interface Chart {
  readonly kind: 'scores' | 'gains' | 'line';
  readonly caption: string;
  readonly marks: readonly Mark[];
}

export interface Section {
  readonly title: string;
  /** The first is the header. */
  readonly rows: readonly Row[];
  readonly notes?: readonly string[];
  readonly chart?: Chart;
}

export interface ErrorInContext {
  readonly before: string;
  readonly mark: string;
  readonly after: string;
  readonly gold: string;
  readonly modes: readonly { readonly mode: string; readonly said: string; readonly isRight: boolean }[];
  /** The model's heaviest features. */
  readonly features: readonly string[];
}

export interface Report {
  readonly summary: string;
  /** What was compared on what, for a page that is read far from its command line: a label and its value. */
  readonly sources?: readonly (readonly [string, string])[];
  /** The corpus's language code, from which a browser picks fonts. */
  readonly language?: string;
  readonly sections: readonly Section[];
  readonly errors: readonly ErrorInContext[];
}
