import type { ValuesOf } from '../../features/values.js';
import type { Atom, Template } from '../../types/pack.js';
import type { Columns } from './columns.js';

/** The attributes of a word already decided. Any other attribute reads that word's first unit. */
export const WORD_ATTRIBUTES = ['wordLength', 'lengthGap'];

const LONG = 6;

/** The words of one path, latest first. The latest is still open. */
export interface History {
  readonly start: number;
  readonly previous: History | undefined;
}

export const readsHistory = ({ atoms }: Template): boolean => atoms.some(({ inWords }) => inWords);

/** Gives an atom's value id at a unit, on a path. */
export type PathReader = (unit: number, history: History) => number;

export function createPathReader(
  { attribute, at, inWords }: Atom,
  columns: Columns,
  valuesOf: ValuesOf,
): PathReader {
  const offset = Number(at);
  const column = WORD_ATTRIBUTES.includes(attribute) ? undefined : columns.get(attribute);
  if (column && !inWords) return (unit) => column[unit + offset];
  const values = valuesOf(attribute);

  return (unit, history) => {
    let word: History | undefined = history;
    let end = unit + 1;
    for (let back = 0; word && back > offset; back--) {
      end = word.start;
      word = word.previous;
    }
    if (!word) return values.id('');
    if (column) return column[word.start];
    const length = end - word.start;
    if (attribute === 'wordLength') return values.id(String(Math.min(length, LONG)));
    // How much longer that word is than the open one so far. A word of one unit sets no pattern.
    const gap = length - (unit + 1 - history.start);
    return values.id(length > 1 && (gap === 0 || gap === 1) ? String(gap) : 'none');
  };
}
