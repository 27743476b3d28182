import { createUnaccent } from '../../text/unaccent.js';
import type { Pack, Pattern } from '../../types/pack.js';
import { remembering } from './remember.js';
import { termsOfList } from './terms.js';

/** What a hint at a word counts for in a query, where the word as typed counts for 1. */
export const HINT = 1 / 3;

export interface Form {
  readonly term: string;
  readonly weight: number;
}

/** A term, then each looser form of it. Two words find each other if they share a form. */
export type FormsOf = (term: string) => readonly Form[];

function replacing(replacements: readonly [Pattern, string][] = []): (term: string) => string {
  const compiled = replacements.map(([from, to]) => [new RegExp(from, 'gu'), to] as const);
  return (term) => compiled.reduce((done, [from, to]) => done.replace(from, to), term);
}

/**
 * Each step loosens the forms so far: no diacritics, one spelling, no affix. All the forms are indexed and all
 * are asked for, so the closer a match is, the more terms it shares with the query and the higher it ranks.
 */
export function createFormsOf(pack: Pack): FormsOf {
  const { diacritics, search } = pack;
  const unstemmed = termsOfList(pack, search?.unstemmed ?? []);
  const stem = replacing(search?.stems);
  const steps = [
    // Many words are alike without their diacritics, so a match there says least.
    ...(diacritics ? [{ loosen: createUnaccent(diacritics), weight: HINT * HINT }] : []),
    { loosen: replacing(search?.variants), weight: HINT },
    { loosen: (term: string) => (unstemmed.has(term) ? term : stem(term)), weight: HINT },
  ];
  return remembering((typed) => {
    const forms = [{ term: typed, weight: 1 }];
    for (const { loosen, weight } of steps) {
      for (const form of [...forms]) {
        const term = loosen(form.term);
        if (!term || forms.some((known) => known.term === term)) continue;
        forms.push({ term, weight: Math.min(weight, form.weight) });
      }
    }
    return forms;
  });
}
