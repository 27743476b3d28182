import type { CharacterFinder } from '../text/character-finder.js';
import type { Decision } from '../types/results.js';
import type { Fence } from './fences.js';

/** Receives segments in order. */
export type Emit = (start: number, end: number, kind?: string) => void;

/** A level, ready to run on the plain text of one block. */
export interface Engine {
  /** What `forEachBlock` must have noted of the block before either call. */
  readonly finder?: CharacterFinder;
  /** `fence` is the code fence that is open where the block starts. Both calls move it to the block's end. */
  segment(text: string, emit: Emit, fence: Fence): void;
  /** A quicker way to the segments' text, where a level has many to a line. */
  collect?(text: string, take: (segments: string[]) => void): void;
  explain(text: string, fence: Fence): Decision[];
}
