import { type Fence, LINE, mayHoldCode, passLine } from '../../levels/fences.js';
import { wholeOf } from '../../patterns/automaton.js';
import { startsMatchOf } from '../../patterns/firsts.js';
import { Matcher } from '../../patterns/matcher.js';
import { startingAt, testAt } from '../../patterns/regexps.js';
import { type CharacterFinder, MARKUP } from '../../text/character-finder.js';
import { isLineBreak, skipSpace, trimEnd } from '../../text/space.js';
import { View } from '../../text/view.js';
import type { MarkupSpec } from '../../types/pack.js';
import type { Span } from '../../types/results.js';
import { Emphasis } from './emphasis.js';

/** What rules and templates see in the place of code or an image: a word that is no number and no initial. */
export const STAND_IN = 'Xxxxxx';

const ROLES = ['word', 'space', 'closing', 'opening', 'paired'] as const;
type Role = (typeof ROLES)[number];
const FENCE_CHARACTERS = [0x60, 0x7e];

/** A block as rules see it. */
export interface Stripped {
  readonly view: View;
  /** By its start in the block, the end of each piece of markup that goes with the text before it. */
  readonly closings: Map<number, number>;
  /** The indexes of the view at which markup ends a sentence, in order. */
  readonly breaks: number[];
}

/** Finds a block's markup, by the patterns of grammars/markup.yaml. */
export class Markup {
  private readonly startsMatch: (code: number) => boolean;
  private readonly anyRole: Matcher;
  private readonly roles: { role: Role; pattern: Matcher }[];
  private readonly endsSentence: RegExp;
  private readonly lineBreak: RegExp | undefined;

  constructor(spec: MarkupSpec, decidesLineBreaks: boolean) {
    const anyRole = ROLES.map((role) => spec[role]).join('|');
    this.startsMatch = startsMatchOf(anyRole);
    this.anyRole = Matcher.of(anyRole);
    this.roles = ROLES.map((role) => ({ role, pattern: Matcher.of(spec[role]) }));
    this.endsSentence = startingAt(spec.break);
    this.lineBreak = decidesLineBreaks ? startingAt(spec.lineBreak) : undefined;
  }

  canStartAt(code: number): boolean {
    return (
      this.startsMatch(code) ||
      FENCE_CHARACTERS.includes(code) ||
      (this.lineBreak !== undefined && isLineBreak(code))
    );
  }

  /** Gives undefined for a block with no markup, which is most. */
  strip(text: string, finder: CharacterFinder, fence: Fence): Stripped | undefined {
    const first = this.firstSign(text, finder, fence);
    if (first < 0) return undefined;
    const stripped: Stripped = { view: new View(text), closings: new Map(), breaks: [] };
    const { view, breaks } = stripped;
    const emphasis = new Emphasis();
    let next = first;
    let done = 0;
    for (const code of [...codeLines(text, fence), undefined]) {
      const prose = text.slice(0, code?.start);
      for (; next < finder.count && finder.indexes[next] < prose.length; next++) {
        if (finder.kinds[next] & MARKUP && finder.indexes[next] >= done)
          done = this.hide(prose, finder.indexes[next], stripped, emphasis);
      }
      if (!code) break;
      if (this.lineBreak) breaks.push(view.copyTo(code.start));
      view.replace(code.start, code.end, STAND_IN);
      if (this.lineBreak) breaks.push(view.text.length);
      done = code.end;
    }
    view.copyTo(text.length);
    return stripped;
  }

  /** The first of the finder's indexes at which there may be markup, or -1. */
  private firstSign(text: string, { indexes, kinds, count, seen }: CharacterFinder, fence: Fence): number {
    if (fence.marker !== '') return 0;
    for (let i = seen & MARKUP ? 0 : count; i < count; i++) {
      if (!(kinds[i] & MARKUP)) continue;
      const code = text.charCodeAt(indexes[i]);
      if (code === FENCE_CHARACTERS[0] || code === FENCE_CHARACTERS[1]) return i;
      if (this.lineBreak && isLineBreak(code)) return i;
      if (this.matchAt(text, indexes[i])) return i;
    }
    return -1;
  }

  private matchAt(text: string, start: number): { role: Role; end: number } | undefined {
    const block = wholeOf(text);
    if (!this.anyRole.mayMatch(block, start)) return undefined;
    for (const { role, pattern } of this.roles) {
      const end = pattern.endFrom(block, start);
      if (end > start) return { role, end };
    }
    return undefined;
  }

  /** Hides the markup at `start`, if there is any, and returns its end. */
  private hide(
    text: string,
    start: number,
    { view, closings, breaks }: Stripped,
    emphasis: Emphasis,
  ): number {
    if (this.lineBreak && testAt(this.lineBreak, text, start)) breaks.push(view.copyTo(start));
    const match = this.matchAt(text, start);
    if (!match) return start;
    const { role, end } = match;
    const closing =
      role === 'paired'
        ? emphasis.closingLength(text, start, end)
        : role === 'closing' || role === 'space'
          ? end - start
          : 0;
    if (closing < 0) return end;
    view.replace(start, end, role === 'word' ? STAND_IN : role === 'space' ? ' ' : '');
    if (closing > 0) closings.set(start, start + closing);
    if (testAt(this.endsSentence, text, start)) breaks.push(view.text.length);
    return end;
  }
}

function codeLines(text: string, fence: Fence): Span[] {
  if (!mayHoldCode(fence, text)) return [];
  return [...text.matchAll(LINE)]
    .filter(([line]) => passLine(fence, line))
    .map(({ 0: line, index }) => ({
      start: index + skipSpace(line, 0),
      end: index + trimEnd(line, 0, line.length),
    }));
}
