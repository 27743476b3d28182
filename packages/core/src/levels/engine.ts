import type { CharacterFinder } from '../text/character-finder.js';
import type { Decision } from '../types/results.js';

/** Receives segments in order. */
export type Emit = (start: number, end: number, kind?: string) => void;

/** A level, ready to run on the plain text of one block. */
export interface Engine {
  /** What `forEachBlock` must have noted of the block before either call. */
  readonly finder?: CharacterFinder;
  segment(text: string, emit: Emit): void;
  explain(text: string): Decision[];
}
