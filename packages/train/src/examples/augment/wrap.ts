import type { Augmentation } from '@tsheg/core/internal';
import { type Piece, type Step, textOf } from './pieces.js';

/** Where a page of this width breaks a text's lines: at the last match that fits, else at the next. */
function breaksIn(text: string, at: RegExp, width: number): Set<number> {
  const breaks = new Set<number>();
  for (const line of text.matchAll(/.+/g)) {
    const chances = [...line[0].matchAll(at)].map(({ index }) => index).filter((index) => index > 0);
    let start = 0;
    chances.forEach((chance, i) => {
      if ((chances[i + 1] ?? line[0].length) - start <= width) return;
      breaks.add(line.index + chance);
      start = chance;
    });
  }
  return breaks;
}

/** Breaks lines as a PDF does. A line break takes the place of the spaces where it falls. */
export function wrapLines({ at, widths: [least, most] }: NonNullable<Augmentation['wrap']>): Step {
  const pattern = new RegExp(at, 'gu');
  return (pieces, random) => {
    const breaks = breaksIn(textOf(pieces), pattern, least + random(most - least + 1));
    let offset = 0;
    const withBreaks = (text: string): string => {
      const units = text.split('').map((unit) => (breaks.has(offset++) ? `\n${unit}` : unit));
      return units.join('').replace(/ *\n */g, '\n');
    };
    return pieces.map(({ gap, text }, i): Piece => {
      const before = i > 0 ? withBreaks(gap) : '';
      const body = withBreaks(text);
      return body.startsWith('\n') ? { gap: '\n', text: body.slice(1) } : { gap: before, text: body };
    });
  };
}
