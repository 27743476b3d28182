// The type-based stage of Kiss and Strunk (2006), "Unsupervised Multilingual Sentence Boundary Detection":
// an abbreviation is a short word that sticks to its full stop.

/** A word that raw text suggests is an abbreviation. */
export interface Abbreviation {
  /** In lower case, without its final full stop. */
  readonly entry: string;
  readonly withStop: number;
  readonly withoutStop: number;
  readonly score: number;
}

/** Letters and digits with any stops and hyphens inside, then the stops that follow; or any other mark. */
const TOKEN = /([\p{L}\p{M}\p{N}]+(?:[.-][\p{L}\p{M}\p{N}]+){0,16})(\.*)|\.+|\S/gu;

/** How often a true abbreviation is taken to have its stop. */
const STICKING = 0.99;
const LEAST_SCORE = 0.3;

function scoreOf(entry: string, withStop: number, withoutStop: number, stopRate: number): number {
  const likelihood = (rate: number): number =>
    withStop * Math.log(rate) + (withoutStop && withoutStop * Math.log(1 - rate));
  const length = [...entry.replaceAll('.', '')].length;
  const innerStops = entry.split('.').length - 1;
  const ratio = 2 * (likelihood(STICKING) - likelihood(stopRate));
  return ratio * Math.exp(-length) * (innerStops + 1) * length ** -withoutStop;
}

/** Learns abbreviations from text in which no sentence is marked. The surest come first. */
export function learnAbbreviations(texts: Iterable<string>): Abbreviation[] {
  const counts = new Map<string, [withoutStop: number, withStop: number]>();
  let [tokens, stops] = [0, 0];
  for (const text of typeof texts === 'string' ? [texts] : texts) {
    for (const [token, word, tail] of text.matchAll(TOKEN)) {
      // An ellipsis says nothing about the word before it.
      const hasStop = Number((tail ?? token) === '.');
      tokens++;
      stops += hasStop;
      if (word === undefined || !/\p{L}/u.test(word)) continue;
      const entry = word.normalize().toLowerCase();
      const own = counts.get(entry) ?? [0, 0];
      counts.set(entry, own);
      own[hasStop]++;
    }
  }
  return Array.from(counts, ([entry, [withoutStop, withStop]]) => ({
    ...{ entry, withStop, withoutStop },
    score: withStop && scoreOf(entry, withStop, withoutStop, stops / tokens),
  }))
    .filter(({ score }) => score >= LEAST_SCORE)
    .sort((a, b) => b.score - a.score || (a.entry < b.entry ? -1 : 1));
}
