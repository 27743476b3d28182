// An attribute's *column* holds its value id at each unit of the window. Every column is one gather,
// `table[source[i]]`, where the source is the units' types or one of the dictionary walk's arrays.

import { compileAttributes } from '../../features/attributes.js';
import type { ValuesOf } from '../../features/values.js';
import type { Fold } from '../../text/fold.js';
import type { WordSpec } from '../../types/pack.js';
import { COST_SCALE, type Dictionary } from '../dictionary/dictionary.js';
import { LONGEST_WORD } from '../dictionary/lexicon.js';
import { CELLS, FIRST, Units } from '../units/scanner.js';
import { CAPACITY } from '../units/unit-types.js';
import {
  bareTagName,
  LONG_WORD,
  layOutWalk,
  SIZED_TAG_COUNT,
  sizedTagName,
  type Walk,
  walkBytes,
} from '../wasm/dictionary-walk.js';
import { Kernel } from '../wasm/kernel.js';

const BAND_WIDTH = 2 * COST_SCALE;

/** The attributes that read the dictionary or the unit's neighbours, not just its spelling. */
export const CONTEXT_ATTRIBUTES = [
  ...['path', 'pathTag', 'match', 'matchTag', 'startLength', 'endLength', 'spaced', 'repeated'],
  ...['path', 'start', 'end', 'unit', 'pair'].flatMap((word) => [
    `${word}Pos`,
    `${word}Band`,
    `${word}Sources`,
  ]),
];

const NEIGHBOUR_ATTRIBUTES = ['spaced', 'repeated'];

/** The address of a source array, how many codes it uses, and the value that each code stands for. */
type Coding = [source: number, codes: number, valueOf: (code: number) => string];

export interface ColumnParts {
  readonly spec: WordSpec;
  readonly fold: Fold;
  readonly valuesOf: ValuesOf;
  readonly dictionary: () => Dictionary;
  /** Room to leave in the kernel for a model. */
  readonly spareBytes?: number;
}

function codingsOf(
  walk: Walk['arrays'],
  { costs, partOfSpeech, sources }: Dictionary,
): Record<string, Coding> {
  const length = (code: number): string => String(Math.min(code, LONG_WORD));
  const band = (entry: number): string => (entry ? String(Math.floor(costs[entry] / BAND_WIDTH)) : 'none');
  const ofWord = (word: string, entries: number): Record<string, Coding> => ({
    [`${word}Pos`]: [entries, costs.length, partOfSpeech],
    [`${word}Band`]: [entries, costs.length, band],
    [`${word}Sources`]: [entries, costs.length, sources],
  });
  return {
    path: [walk.pathTags, SIZED_TAG_COUNT, sizedTagName],
    pathTag: [walk.pathTags, SIZED_TAG_COUNT, bareTagName],
    match: [walk.matchTags, SIZED_TAG_COUNT, sizedTagName],
    matchTag: [walk.matchTags, SIZED_TAG_COUNT, bareTagName],
    startLength: [walk.startLengths, LONGEST_WORD + 1, length],
    endLength: [walk.endLengths, LONGEST_WORD + 1, length],
    ...ofWord('path', walk.pathEntries),
    ...ofWord('start', walk.startEntries),
    ...ofWord('end', walk.endEntries),
    ...ofWord('unit', walk.unitEntries),
    ...ofWord('pair', walk.pairEntries),
  };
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
    const ownBytes = 4 * (names.length + 2) * (CAPACITY + 2 * CELLS);
    this.kernel = new Kernel(spareBytes + ownBytes + (needsWalk ? walkBytes(dictionary()) : 0));
    this.units = new Units(spec.units, this.kernel.allocate(Int32Array, CELLS));
    const codings = needsWalk ? this.addWalk(dictionary(), fold, names) : {};

    const jobs = names.flatMap((name) => {
      const values = valuesOf(name);
      const attribute = bySpelling.get(name);
      if (attribute)
        return this.addColumn(
          name,
          this.tableByType((text) => values.id(attribute(text))),
          this.units.types.byteOffset,
        );
      const [source, codes, valueFor] = codings[name] ?? this.addComparison(name, fold);
      const table = this.kernel.allocate(Int32Array, codes);
      for (let code = 0; code < codes; code++) table[code] = values.id(valueFor(code));
      return this.addColumn(name, table, source);
    });
    const address = this.kernel.store(jobs);
    this.steps.push((limit) => this.kernel.run.gather(address, names.length, limit));
  }

  get(attribute: string): Int32Array {
    return this.columns.get(attribute) as Int32Array;
  }

  /** Fills every column for the window that `units` now holds. */
  fill(): void {
    for (const step of this.steps) step(this.units.limit);
  }

  private tableByType(compute: (text: string) => number): Int32Array {
    return this.units.known.table(compute, this.kernel.allocate(Int32Array, CAPACITY));
  }

  /** Returns the job for `gather`. */
  private addColumn(name: string, table: Int32Array, source: number): number[] {
    const column = this.kernel.allocate(Int32Array, CELLS).fill(table[0], 0, FIRST);
    this.columns.set(name, column);
    return [column.byteOffset, table.byteOffset, source];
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
    const idOfType = this.tableByType((text) => dictionary.idOf(fold(text)));
    const walk = layOutWalk(this.kernel, dictionary, this.units.types.byteOffset, idOfType.byteOffset);
    this.steps.push(walk.run);
    if (names.some((name) => /^(?:start|end|match)/.test(name))) this.steps.push(walk.findLongest);
    if (names.some((name) => name.startsWith('match'))) this.steps.push(walk.findMatches);
    return codingsOf(walk.arrays, dictionary);
  }
}
