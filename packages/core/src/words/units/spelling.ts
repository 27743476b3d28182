import { forEachBlock } from '../../text/blocks.js';
import type { Fold } from '../../text/fold.js';
import type { UnitSpec } from '../../types/pack.js';
import { FIRST, Units } from './scanner.js';

/** Spells a listed word as its folded units. White space that cuts is an empty string. */
export type Speller = (word: string) => string[];

export function createSpeller(spec: UnitSpec, fold: Fold): Speller {
  const units = new Units(spec);
  const folded = units.known.strings(fold);
  return (word) => {
    const spelling: string[] = [];
    forEachBlock(word, 'paragraph', ({ plain }) => {
      units.scan(plain, 0);
      for (let i = FIRST; i < units.limit; i++) spelling.push(folded(units.types[i]));
    });
    return spelling;
  };
}
