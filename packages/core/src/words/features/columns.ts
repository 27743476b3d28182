// An attribute's *column* holds its value id at each unit of the window. Every column is a gather,
// `table[source[i]]`, where the source is the units' types or one of the dictionary walk's arrays.

import { compileAttributes } from '../../features/attributes.js';
import type { ValuesOf } from '../../features/values.js';
import type { Fold } from '../../text/fold.js';
import type { WordSpec } from '../../types/pack.js';
import type { Dictionary } from '../dictionary/dictionary.js';
import { CELLS, FIRST, Units } from '../units/scanner.js';
import { CAPACITY } from '../units/unit-types.js';
import { layOutWalk, walkBytes } from '../wasm/dictionary-walk.js';
import { Kernel } from '../wasm/kernel.js';
import { type Coding, codingsOf, NEIGHBOUR_ATTRIBUTES } from './codings.js';

/** The columns that one gather fills, and a table with their values side by side. */
interface Job {
  readonly source: number;
  readonly table: Int32Array;
  readonly columns: Int32Array[];
}

const JOB_WIDTH = 4;

export interface ColumnParts {
  readonly spec: WordSpec;
  readonly fold: Fold;
  readonly valuesOf: ValuesOf;
  readonly dictionary: () => Dictionary;
  /** Room to leave in the kernel for a model. */
  readonly spareBytes?: number;
}

export class Columns {
  readonly kernel: Kernel;
  /** The window that the columns describe. */
  readonly units: Units;
  private readonly columns = new Map<string, Int32Array>();
  /** The steps that fill the sources which are in use, and last the columns. */
  private readonly steps: ((limit: number) => void)[] = [];

  constructor(
    attributes: Iterable<string>,
    { spec, fold, valuesOf, dictionary, spareBytes = 0 }: ColumnParts,
  ) {
    const names = [...new Set(attributes)];
    const bySpelling = compileAttributes(spec, fold);
    const needsWalk = names.some((name) => !bySpelling.has(name) && !NEIGHBOUR_ATTRIBUTES.includes(name));
    const ownBytes = 4 * (names.length + 2) * (JOB_WIDTH * CAPACITY + 2 * CELLS);
    this.kernel = new Kernel(spareBytes + ownBytes + (needsWalk ? walkBytes(dictionary()) : 0));
    this.units = new Units(spec.units, this.kernel.allocate(Int32Array, CELLS));
    const codings = needsWalk ? this.addWalk(dictionary(), fold, names) : {};

    const jobs: Job[] = [];
    for (const name of names) {
      const [values, attribute] = [valuesOf(name), bySpelling.get(name)];
      if (attribute) {
        const cells = this.addColumn(name, jobs, this.units.types.byteOffset, CAPACITY);
        this.units.known.watch((text, type) => {
          cells[JOB_WIDTH * type] = values.id(attribute(text));
        });
      } else {
        const [source, codes, valueFor] = codings[name] ?? this.addComparison(name, fold);
        const cells = this.addColumn(name, jobs, source, codes);
        for (let code = 0; code < codes; code++) cells[JOB_WIDTH * code] = values.id(valueFor(code));
      }
    }
    for (const { table, columns } of jobs)
      for (const [k, column] of columns.entries()) column.fill(table[k], 0, FIRST);
    const unused = this.kernel.allocate(Int32Array, CELLS);
    const address = this.kernel.store(
      jobs.flatMap(({ source, table, columns: [a, b = unused, c, d = unused] }) => [
        source,
        ...[table, a, b, c, d].map((cells) => cells?.byteOffset ?? 0),
      ]),
    );
    this.steps.push((limit) => this.kernel.run.gather(address, jobs.length, limit));
  }

  get(attribute: string): Int32Array {
    return this.columns.get(attribute) as Int32Array;
  }

  /** Fills every column for the window that `units` now holds. */
  fill(): void {
    for (const step of this.steps) step(this.units.limit);
  }

  /** Returns the job's table from the new column's cell on. */
  private addColumn(name: string, jobs: Job[], source: number, codes: number): Int32Array {
    let job = jobs.find((other) => other.source === source && other.columns.length < JOB_WIDTH);
    if (!job) {
      job = { source, table: this.kernel.allocate(Int32Array, JOB_WIDTH * codes), columns: [] };
      jobs.push(job);
    }
    this.columns.set(name, this.kernel.allocate(Int32Array, CELLS));
    return job.table.subarray(job.columns.push(this.get(name)) - 1);
  }

  /** A yes-or-no attribute of a unit and the one before it. */
  private addComparison(name: string, fold: Fold): Coding {
    const { starts, ends, types, known } = this.units;
    const source = this.kernel.allocate(Int32Array, CELLS);
    const sameAs = name === 'repeated' ? known.firstAlike(fold) : undefined;
    this.steps.push((limit) => {
      if (sameAs)
        for (let i = FIRST + 1; i < limit; i++) source[i] = sameAs[types[i]] === sameAs[types[i - 1]] ? 2 : 1;
      else for (let i = FIRST + 1; i < limit; i++) source[i] = 1 + ((ends[i - 1] - starts[i]) >>> 31);
      for (let i = limit; i < limit + FIRST; i++) source[i] = 0;
    });
    return [source.byteOffset, 3, (code) => ['', 'no', 'yes'][code]];
  }

  private addWalk(dictionary: Dictionary, fold: Fold, names: readonly string[]): Record<string, Coding> {
    const idOfType = this.units.known.table(
      (text) => dictionary.idOf(fold(text)),
      this.kernel.allocate(Int32Array, CAPACITY),
    );
    const walk = layOutWalk(this.kernel, dictionary, this.units.types.byteOffset, idOfType.byteOffset);
    this.steps.push(walk.run);
    if (names.some((name) => /^(?:start|end|match)/.test(name))) this.steps.push(walk.findLongest);
    if (names.some((name) => name.startsWith('match'))) this.steps.push(walk.findMatches);
    return codingsOf(walk.arrays, dictionary);
  }
}
