import type { Pattern } from '../types/pack.js';
import { Edges } from './edges.js';
import { choicesOf, isOneCharacter, optionalTail, tokensOf } from './syntax.js';

const anyOf = (choices: readonly string[][]): Edges =>
  new Edges(choices.map((tokens) => tokens.join('')).join('|') || '[]', 'first');

/**
 * Tells from two characters whether a mark can go on, without running its pattern. In `\.(?:"|[ ]?\))*`, a quote or
 * a bracket can follow the stop directly, and a space only leads to a bracket.
 */
export class Tail {
  private readonly direct: Edges;
  private readonly leads: Edges;
  private readonly seconds: Edges;

  private constructor(tail: Pattern) {
    const [direct, leads, seconds]: string[][][] = [[], [], []];
    for (const tokens of choicesOf(tokensOf(tail))) {
      const isOptional = tokens[1] === '?';
      const rest = tokens.slice(isOptional ? 2 : 1);
      // The rest must start with a term of its own, and take at least one character.
      if (isOneCharacter(tokens.slice(0, 1)) && /^[^*+?{]/.test(rest[0] ?? '') && !anyOf([rest]).mayBeEmpty) {
        leads.push(tokens.slice(0, 1));
        seconds.push(rest);
        if (isOptional) direct.push(rest);
      } else direct.push(tokens);
    }
    [this.direct, this.leads, this.seconds] = [direct, leads, seconds].map(anyOf);
  }

  /** Gives undefined unless the pattern is one character and then an optional group. */
  static of(pattern: Pattern): Tail | undefined {
    const tail = optionalTail(pattern);
    return tail === undefined || /\\(?:k<|[1-9])/.test(tail) ? undefined : new Tail(tail);
  }

  /** Errs only towards "it can". */
  canStartAt(text: string, index: number): boolean {
    if (index === text.length) return false;
    const code = text.charCodeAt(index);
    if (this.direct.has(code)) return true;
    return this.leads.has(code) && index + 1 < text.length && this.seconds.has(text.charCodeAt(index + 1));
  }
}
