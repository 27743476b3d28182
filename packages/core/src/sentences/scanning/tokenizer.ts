import type { Window } from '../../patterns/automaton.js';
import { CharacterRuns, UNSURE } from '../../patterns/character-runs.js';
import { endingAt, matchAt, startingAt } from '../../patterns/regexps.js';
import type { SentenceSpec } from '../../types/pack.js';

/** Finds the nearest token on one side of an index, and leaves its span in `start` and `end`. */
export class Tokenizer {
  start = 0;
  end = 0;
  private readonly tokenBefore: RegExp;
  private readonly tokenAfter: RegExp;
  /** The quick way, where the pack's patterns allow it. */
  private readonly runs: { token: CharacterRuns; between: CharacterRuns } | undefined;

  constructor({ token, betweenTokens }: Pick<SentenceSpec, 'token' | 'betweenTokens'>) {
    this.tokenBefore = endingAt(`((${token})(?:${betweenTokens})*)`);
    this.tokenAfter = startingAt(`(?:${betweenTokens})*(${token})`);
    const [tokens, between] = [token, betweenTokens].map(CharacterRuns.of);
    this.runs = tokens && between && { token: tokens, between };
  }

  findBefore({ text, from, to }: Window, index: number): boolean {
    if (this.step(text, index - 1, from - 1, -1)) return true;
    const match = matchAt(this.tokenBefore, text.slice(from, to), index - from);
    if (!match) return false;
    this.start = index - match[1].length;
    this.end = this.start + match[2].length;
    return true;
  }

  findAfter({ text, from, to }: Window, index: number): boolean {
    if (this.step(text, index, to, 1)) return true;
    const match = matchAt(this.tokenAfter, text.slice(from, to), index - from);
    if (!match) return false;
    this.end = index + match[0].length;
    this.start = this.end - match[1].length;
    return true;
  }

  /** Gives false where the patterns themselves must decide. */
  private step(text: string, from: number, limit: number, direction: number): boolean {
    if (!this.runs) return false;
    const { token, between } = this.runs;
    let at = from;
    while (at !== limit && between.maskOf(text.charCodeAt(at)) & ~UNSURE) at += direction;
    const first = at;
    let mask = at === limit ? 0 : token.maskOf(text.charCodeAt(at));
    if (mask === 0 || mask === UNSURE) return false;
    const run = mask & -mask & token.repeating;
    for (at += direction; run !== 0 && at !== limit; at += direction) {
      mask = token.maskOf(text.charCodeAt(at));
      if (mask === UNSURE) return false;
      if (!(mask & run)) break;
    }
    this.start = direction > 0 ? first : at + 1;
    this.end = direction > 0 ? at : first + 1;
    return true;
  }
}
