import type { Pack } from '@tsheg/core';
import { TshegError } from '@tsheg/core';
import type { Atom, ValuesOf } from '@tsheg/core/internal';
import { unknownName } from '@tsheg/core/internal';
import type { Document } from '../corpus/document.js';

/** What a level hands to the trainer: one example for each candidate or unit, in parallel arrays. */
export interface Examples {
  /** 0 for a boundary and 1 for none, or a tag. The last outcome is the one that scores are relative to. */
  readonly outcomes: Uint8Array;
  readonly outcomeCount: number;
  readonly standards: Uint8Array;
  readonly weights: Float32Array;
  /** Where each sequence ends. */
  readonly sequenceEnds: readonly number[];
  /** Sentences: 1 for an example at a line break, and 0 for one at a mark. */
  readonly atLineBreaks?: Int32Array;
  readonly valuesOf: ValuesOf;
  /** An atom's value id at each example. */
  column(atom: Atom): Int32Array;
}

/** An array of integers that grows. */
export class Column {
  private cells = new Int32Array(1024);
  length = 0;

  push(value: number): void {
    if (this.length === this.cells.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.cells);
      this.cells = larger;
    }
    this.cells[this.length++] = value;
  }

  get values(): Int32Array {
    return this.cells.subarray(0, this.length);
  }
}

export function standardOf(pack: Pack, { standard = pack.standards[0] }: Document): number {
  if (!pack.standards.includes(standard))
    throw new TshegError('option', unknownName('standard', standard, pack.standards));
  return pack.standards.indexOf(standard);
}

/** Gathers all that examples have besides their columns. */
export class Labels {
  private readonly outcomes = new Column();
  private readonly standards = new Column();
  private readonly weights: number[] = [];
  private readonly sequenceEnds: number[] = [];

  add(outcome: number, standard: number, weight = 1): void {
    this.outcomes.push(outcome);
    this.standards.push(standard);
    this.weights.push(weight);
  }

  endSequence(): void {
    if (this.outcomes.length > (this.sequenceEnds.at(-1) ?? 0)) this.sequenceEnds.push(this.outcomes.length);
  }

  finish(): Pick<Examples, 'outcomes' | 'standards' | 'weights' | 'sequenceEnds'> {
    return {
      outcomes: new Uint8Array(this.outcomes.values),
      standards: new Uint8Array(this.standards.values),
      weights: new Float32Array(this.weights),
      sequenceEnds: this.sequenceEnds,
    };
  }
}
