// An attribute's *column* holds its value id at each unit of the window. Every column is one gather,
// `table[source[i]]`, where the source is the units' types or one of the dictionary walk's arrays.
import { COST_SCALE, type Dictionary } from '../dictionary/dictionary.js';
import { LONGEST_WORD } from '../dictionary/lexicon.js';
import { DictionaryWalk, LONG_WORD, PLACE_COUNT, placeName, placeTag } from '../dictionary/walk.js';
import { compileAttributes } from '../features/attributes.js';
import type { ValuesOf } from '../features/values.js';
import type { WordSpec } from '../pack.js';
import type { Fold } from '../text/fold.js';
import { CELLS, FIRST, type Units } from './units.js';

const BAND_WIDTH = 2 * COST_SCALE;

/** The attributes that read the dictionary or the unit's neighbours, not just its spelling. */
export const CONTEXT_ATTRIBUTES = [
  ...['path', 'pathTag', 'match', 'matchTag', 'startLength', 'endLength', 'spaced', 'repeated'],
  ...['path', 'start', 'end', 'unit', 'pair'].flatMap((word) => [`${word}Pos`, `${word}Band`, `${word}Sources`]),
];

/** A source array, how many codes it uses, and the value that each code stands for. */
type Coding = [source: Int32Array, codes: number, valueOf: (code: number) => string];

export class Columns {
  private readonly columns = new Map<string, Int32Array>();
  private readonly gathers: { column: Int32Array; table: Int32Array; source: Int32Array }[] = [];
  /** The steps that fill the sources which are in use, in order. */
  private readonly steps: (() => void)[] = [];

  constructor(
    attributes: Iterable<string>,
    private readonly units: Units,
    parts: { spec: WordSpec; fold: Fold; valuesOf: ValuesOf; dictionary: () => Dictionary },
  ) {
    const { spec, fold, valuesOf } = parts;
    const bySpelling = compileAttributes(spec, fold);
    let walked: { walk: DictionaryWalk; codings: Record<string, Coding> } | undefined;

    const codingOf = (name: string): Coding => {
      if (name === 'spaced') return this.flag((i) => units.starts[i] > units.ends[i - 1]);
      if (name === 'repeated') {
        const folded = units.known.strings(fold);
        return this.flag((i) => folded(units.types[i]) === folded(units.types[i - 1]));
      }
      walked ??= this.startWalk(parts.dictionary(), fold);
      return walked.codings[name];
    };

    const names = [...new Set(attributes)];
    for (const name of names) {
      const values = valuesOf(name);
      const attribute = bySpelling.get(name);
      if (attribute)
        this.add(
          name,
          units.types,
          units.known.table((text) => values.id(attribute(text))),
        );
      else {
        const [source, codes, valueFor] = codingOf(name);
        const table = new Int32Array(codes);
        for (let code = 0; code < codes; code++) table[code] = values.id(valueFor(code));
        this.add(name, source, table);
      }
    }
    const walk = walked?.walk;
    if (walk && (names.includes('match') || names.includes('matchTag')))
      this.steps.push(() => walk.findMatches(units));
  }

  get(attribute: string): Int32Array {
    return this.columns.get(attribute) as Int32Array;
  }

  /** Fills every column for the window that `units` now holds. */
  fill(): void {
    for (const step of this.steps) step();
    const end = this.units.limit + FIRST;
    for (const { column, table, source } of this.gathers) {
      for (let i = FIRST; i < end; i++) column[i] = table[source[i]];
    }
  }

  private add(name: string, source: Int32Array, table: Int32Array): void {
    const column = new Int32Array(CELLS).fill(table[0], 0, FIRST);
    this.columns.set(name, column);
    this.gathers.push({ column, table, source });
  }

  /** A yes-or-no attribute of a unit and the one before it. */
  private flag(holds: (unit: number) => boolean): Coding {
    const source = new Int32Array(CELLS);
    this.steps.push(() => {
      const { limit } = this.units;
      source.fill(0, limit, limit + FIRST);
      for (let i = FIRST + 1; i < limit; i++) source[i] = holds(i) ? 2 : 1;
    });
    return [source, 3, (code) => ['', 'no', 'yes'][code]];
  }

  private startWalk(
    dictionary: Dictionary,
    fold: Fold,
  ): { walk: DictionaryWalk; codings: Record<string, Coding> } {
    const { costs } = dictionary;
    const walk = new DictionaryWalk(
      dictionary,
      this.units.known.table((text) => dictionary.idOf(fold(text))),
    );
    this.steps.push(() => walk.run(this.units));
    const length = (code: number): string => String(Math.min(code, LONG_WORD));
    const band = (entry: number): string => (entry ? String(Math.floor(costs[entry] / BAND_WIDTH)) : 'none');
    const ofWord = (word: string, entries: Int32Array): Record<string, Coding> => ({
      [`${word}Pos`]: [entries, costs.length, dictionary.partOfSpeech],
      [`${word}Band`]: [entries, costs.length, band],
      [`${word}Sources`]: [entries, costs.length, dictionary.sources],
    });
    const codings: Record<string, Coding> = {
      path: [walk.pathPlaces, PLACE_COUNT, placeName],
      pathTag: [walk.pathPlaces, PLACE_COUNT, placeTag],
      match: [walk.matchPlaces, PLACE_COUNT, placeName],
      matchTag: [walk.matchPlaces, PLACE_COUNT, placeTag],
      startLength: [walk.startLengths, LONGEST_WORD + 1, length],
      endLength: [walk.endLengths, LONGEST_WORD + 1, length],
      ...ofWord('path', walk.pathEntries),
      ...ofWord('start', walk.startEntries),
      ...ofWord('end', walk.endEntries),
      ...ofWord('unit', walk.unitEntries),
      ...ofWord('pair', walk.pairEntries),
    };
    return { walk, codings };
  }
}
