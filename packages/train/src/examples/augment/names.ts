import type { Pack } from '@tsheg/core';
import {
  type Augmentation,
  createFold,
  createSpeller,
  levelOf,
  readDictionary,
  whole,
} from '@tsheg/core/internal';
import { eachText, pick, type Step } from './pieces.js';

/**
 * Swaps a text's names for others, so that the model learns what a name looks like and not which ones it has met.
 * A name is a word that fits `like` and that no dictionary has. Where names are made from several lists, it also
 * starts with an entry of the first.
 */
export function swapNames(pack: Pack, { like, from }: NonNullable<Augmentation['names']>): Step {
  const { units, dictionaries } = levelOf(pack, 'words');
  const spell = createSpeller(units, createFold(pack.folding));
  const keyOf = (word: string): string => spell(word).join(' ');
  const lexicons = dictionaries.map((dictionary) => readDictionary(dictionary, spell));
  const firsts = new Set(from[0].map(keyOf));
  const pattern = whole(like);

  function isName(word: string): boolean {
    if (!pattern.test(word) || lexicons.some(({ counts }) => counts.has(keyOf(word)))) return false;
    return from.length === 1 || spell(word).some((_, i, all) => firsts.has(all.slice(0, i + 1).join(' ')));
  }

  return (pieces, random) => {
    if (!pieces.some(({ text }) => isName(text))) return [];
    const newName = (): string => from.map((list) => pick(list, random)).join(units.spacesInWords ? ' ' : '');
    return eachText(pieces, (word) => (isName(word) ? newName() : word));
  };
}
