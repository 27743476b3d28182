import type { Lexicon } from '@tsheg/core/internal';

export function merge(lexicons: readonly Lexicon[]): Lexicon {
  const counts = new Map<string, number>();
  for (const lexicon of lexicons)
    for (const [word, count] of lexicon.counts) counts.set(word, (counts.get(word) ?? 0) + count);
  return { counts };
}

/** Fresh text always has some words that a model has not met as often. */
const FRESH_SHARE = 0.01;

/**
 * An earlier model's vocabulary, without the words of `text` if it was trained on that text. Otherwise the jackknife
 * could not hide them, and they would count twice.
 */
export function withoutOwnText(earlier: Lexicon, text: Lexicon): Lexicon {
  const fresh = [...text.counts].filter(([word, count]) => count > (earlier.counts.get(word) ?? 0));
  if (fresh.length > FRESH_SHARE * text.counts.size) return earlier;
  const rest = [...earlier.counts].map(
    ([word, count]) => [word, count - (text.counts.get(word) ?? 0)] as const,
  );
  return { counts: new Map(rest.filter(([, count]) => count > 0)) };
}
