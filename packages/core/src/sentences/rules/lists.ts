import type { Fold } from '../../text/fold.js';
import { toPlain } from '../../text/plain.js';
import type { SentenceSpec } from '../../types/pack.js';
import type { Context } from '../scanning/context.js';
import { ByType } from '../scanning/token-types.js';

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

  /** Twice the size of the longest entry at a token, plus one if the token is an entry alone. */
  const sizesIn = (longest: Map<string, number>): ByType =>
    new ByType((typed) => 2 * (longest.get(fold(typed)) ?? 0) + Number(phrases.has(fold(typed))));
  const [endingIn, startingWith] = [byLast, byFirst].map(sizesIn);

  return (context, offset) => {
    if (phrases.size === 0) return false;
    const size = context.read(offset < 0 ? endingIn : startingWith, offset);
    if (size > 1 && size & 1) return true;
    for (let more = 1; more < size >> 1; more++) {
      const phrase =
        offset < 0 ? context.tokens(offset - more, offset) : context.tokens(offset, offset + more);
      if (phrases.has(fold(phrase))) return true;
    }
    return false;
  };
}

/** Abbreviations are listed with or without their final mark. */
export function withoutFinalMark(abbreviation: string): string {
  return abbreviation.trim().replace(/\p{Terminal_Punctuation}$/u, '');
}
