import type { Diacritics } from '../types/pack.js';

/** Gives a text as it is typed without diacritics: `Crème` becomes `Creme`. */
export function createUnaccent({ marks, letters }: Diacritics): (text: string) => string {
  const mark = new RegExp(marks, 'gu');
  return (text) =>
    letters
      .reduce((done, [from, to]) => done.split(from).join(to), text)
      .normalize('NFD')
      .replace(mark, '')
      .normalize();
}
