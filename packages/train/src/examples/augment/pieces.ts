import type { Level } from '@tsheg/core';
import { type Document, goldSpans } from '../../corpus/document.js';
import type { Random } from '../random.js';

/** A gold segment with the white space before it. Edits to pieces cannot move a cut. */
export interface Piece {
  readonly gap: string;
  readonly text: string;
}

/** Changes a text, or gives no pieces where it has nothing to work on. */
export type Step = (pieces: readonly Piece[], random: Random) => readonly Piece[];

export const eachText = (pieces: readonly Piece[], change: (text: string) => string): Piece[] =>
  pieces.map(({ gap, text }) => ({ gap, text: change(text) }));

export const pick = <T>(items: readonly T[], random: Random): T => items[random(items.length)];

export function piecesOf(document: Document, level: Level): Piece[] {
  const { text } = document;
  return goldSpans(document, level).map(({ start, end }, i, spans) => ({
    gap: text.slice(spans[i - 1]?.end ?? start, start),
    text: text.slice(start, end),
  }));
}

export const textOf = (pieces: readonly Piece[]): string =>
  pieces.map(({ gap, text }, i) => (i > 0 ? gap + text : text)).join('');
