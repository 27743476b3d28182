import { Edges } from '../../patterns/edges.js';
import { endingAt, startingAt, testAt } from '../../patterns/regexps.js';
import { isSurrogate } from '../../patterns/surrogates.js';
import { oneCharacterChoices } from '../../patterns/syntax.js';
import type { Pattern } from '../../types/pack.js';

/** A group that captures would get another number if its pattern were put after another. */
const CAPTURES = /\((?!\?(?:[:=!]|<[=!]))/;

function edgesOf(pattern: Pattern | undefined, side: 'first' | 'last'): Edges | undefined {
  const edges = pattern === undefined ? undefined : new Edges(pattern, side);
  return edges?.mayBeEmpty ? undefined : edges;
}

/**
 * A rule's patterns for the text before and after a mark. Calling a regular expression costs more than most
 * matches do, so the two characters beside the mark are looked up first.
 */
export class RulePatterns {
  private readonly lasts: Edges | undefined;
  private readonly firsts: Edges | undefined;
  /** The characters that are a match of `after` alone. */
  private readonly enough: Edges | undefined;
  private readonly before: RegExp | undefined;
  private readonly after: RegExp | undefined;
  /** Both in one call, around a mark of one code unit. */
  private readonly around: RegExp | undefined;

  constructor(before: Pattern | undefined, after: Pattern | undefined) {
    this.lasts = edgesOf(before, 'last');
    this.firsts = edgesOf(after, 'first');
    const alone = after === undefined ? '[]' : oneCharacterChoices(after);
    this.enough = before === undefined && alone !== '[]' ? new Edges(alone, 'first') : undefined;
    this.before = before === undefined ? undefined : endingAt(before);
    this.after = after === undefined ? undefined : startingAt(after);
    const canJoin = before !== undefined && after !== undefined && !CAPTURES.test(before.replace(/\\./g, ''));
    this.around = canJoin ? startingAt(`(?=[^](?:${after}))(?<=${before})`) : undefined;
  }

  /** Whether they match around the mark from `start` to `end`. */
  match(text: string, start: number, end: number): boolean {
    const { lasts, firsts, enough, before, after, around } = this;
    if (lasts && (start === 0 || !lasts.has(text.charCodeAt(start - 1)))) return false;
    if (firsts && (end === text.length || !firsts.has(text.charCodeAt(end)))) return false;
    if (enough && end < text.length && !isSurrogate(text.charCodeAt(end)) && enough.has(text.charCodeAt(end)))
      return true;
    if (around && end === start + 1) return testAt(around, text, start);
    return (!after || testAt(after, text, end)) && (!before || testAt(before, text, start));
  }
}
