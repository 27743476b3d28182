import type { Fold } from '../text/fold.js';
import { toPlain } from '../text/plain.js';
import { remembering } from '../text/remember.js';
import type { SentenceSpec } from '../types/pack.js';
import type { Context } from './context.js';

/** Tells whether an entry is at a token offset. One of several tokens runs away from the mark. */
export type ListTest = (context: Context, offset: number) => boolean;

export function createListTest(entries: readonly string[], spec: SentenceSpec, fold: Fold): ListTest {
  const token = new RegExp(spec.token, 'gu');
  const between = new RegExp(`^(?:${spec.betweenTokens})+|(?:${spec.betweenTokens})+$`, 'gu');
  const phrases = new Set<string>();
  // The token of each entry that lies nearest the mark, with the size of the longest such entry.
  const byLast = new Map<string, number>();
  const byFirst = new Map<string, number>();
  for (const entry of entries) {
    const phrase = fold(toPlain(entry, 0).plain).replace(between, '');
    const tokens = phrase.replace(new RegExp(spec.betweenTokens, 'gu'), ' ').match(token);
    if (!tokens) continue;
    const [first, last] = [tokens[0], tokens[tokens.length - 1]];
    phrases.add(phrase);
    byFirst.set(first, Math.max(tokens.length, byFirst.get(first) ?? 0));
    byLast.set(last, Math.max(tokens.length, byLast.get(last) ?? 0));
  }

  const endingIn = remembering((typed) => byLast.get(fold(typed)) ?? 0);
  const startingWith = remembering((typed) => byFirst.get(fold(typed)) ?? 0);
  const isListed = remembering((typed) => phrases.has(fold(typed)));

  return (context, offset) => {
    if (phrases.size === 0) return false;
    const longest = (offset < 0 ? endingIn : startingWith)(context.at(offset));
    for (let more = 0; more < longest; more++) {
      const phrase =
        offset < 0 ? context.tokens(offset - more, offset) : context.tokens(offset, offset + more);
      if (isListed(phrase)) return true;
    }
    return false;
  };
}

/** Abbreviations are listed with or without their final mark. */
export function withoutFinalMark(abbreviation: string): string {
  return abbreviation.trim().replace(/\p{Terminal_Punctuation}$/u, '');
}
