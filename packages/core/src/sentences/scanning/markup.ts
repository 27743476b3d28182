import { type Fence, LINE, mayHoldCode, passLine } from '../../levels/fences.js';
import { Edges } from '../../patterns/edges.js';
import { startingAt, testAt } from '../../patterns/regexps.js';
import type { CharacterFinder } from '../../text/character-finder.js';
import { isLineBreak, skipSpace, trimEnd } from '../../text/space.js';
import { View } from '../../text/view.js';
import type { MarkupSpec } from '../../types/pack.js';
import type { Span } from '../../types/results.js';
import { Emphasis } from './emphasis.js';

/** What rules and templates see in the place of code or an image: a word that is no number and no initial. */
export const STAND_IN = 'Xxxxxx';

const ROLES = ['word', 'space', 'closing', 'opening', 'paired'] as const;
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
  private readonly firsts: Edges;
  private readonly roles: { role: (typeof ROLES)[number]; firsts: Edges; pattern: RegExp }[];
  private readonly endsSentence: RegExp;
  private readonly lineBreak: RegExp | undefined;

  constructor(spec: MarkupSpec, decidesLineBreaks: boolean) {
    this.firsts = new Edges(ROLES.map((role) => spec[role]).join('|'), 'first');
    this.roles = ROLES.map((role) => ({
      role,
      firsts: new Edges(spec[role], 'first'),
      pattern: startingAt(spec[role]),
    }));
    this.endsSentence = startingAt(spec.break);
    this.lineBreak = decidesLineBreaks ? startingAt(spec.lineBreak) : undefined;
  }

  canStartAt(code: number): boolean {
    return (
      this.firsts.has(code) ||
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
        if (finder.indexes[next] >= done) done = this.hide(prose, finder.indexes[next], stripped, emphasis);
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
  private firstSign(text: string, { indexes, count }: CharacterFinder, fence: Fence): number {
    if (fence.marker !== '') return 0;
    for (let i = 0; i < count; i++) {
      const code = text.charCodeAt(indexes[i]);
      if (code === FENCE_CHARACTERS[0] || code === FENCE_CHARACTERS[1]) return i;
      if (this.lineBreak && isLineBreak(code)) return i;
      if (this.firsts.has(code) && this.matchAt(text, indexes[i])) return i;
    }
    return -1;
  }

  private matchAt(text: string, start: number): Markup['roles'][number] | undefined {
    const code = text.charCodeAt(start);
    return this.roles.find(
      ({ firsts, pattern }) => firsts.has(code) && testAt(pattern, text, start) && pattern.lastIndex > start,
    );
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
    const { role } = match;
    const end = match.pattern.lastIndex;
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
