import type { Pattern } from '../types/pack.js';

export const escapePattern = (text: string): Pattern => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** Tests a whole string. */
export const whole = (pattern: Pattern): RegExp => new RegExp(`^(?:${pattern})$`, 'u');

/** Matches text that starts at `lastIndex`. */
export const startingAt = (pattern: Pattern): RegExp => new RegExp(pattern, 'uy');

/** Matches, with no width, where text that fits the pattern ends at `lastIndex`. */
export const endingAt = (pattern: Pattern): RegExp => new RegExp(`(?<=${pattern})`, 'uy');

export function testAt(sticky: RegExp, text: string, index: number): boolean {
  sticky.lastIndex = index;
  return sticky.test(text);
}

export function matchAt(sticky: RegExp, text: string, index: number): RegExpExecArray | null {
  sticky.lastIndex = index;
  return sticky.exec(text);
}
