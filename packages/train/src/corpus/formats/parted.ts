// Words parted by a mark. The mark is either put into the running text, as in "It |rains|.", or stands in
// place of the spaces, as in "It|rains|." and "It | rains | .".
import type { Pack } from '@tsheg/core';
import { isSpaced, withSpaces } from '../spacing.js';
import type { LineParser } from './layouts.js';

const countIn = (text: string, part: string | RegExp): number => text.split(part).length - 1;

/** What the words were joined with, unless the marks were put into running text. */
function separatorOf(text: string, mark: string, pack: Pack): string | undefined {
  const inner = text.replace(new RegExp(`[${mark}]$`, 'gm'), '');
  const marks = countIn(inner, mark);
  if (marks === 0) return undefined;
  // Where words are spaced, a space on one side of the mark is the text's own.
  const padded = isSpaced(pack) ? [` ${mark} `] : [` ${mark} `, `${mark} `, ` ${mark}`];
  // The rest may be the mark as a word, or inside one.
  const separator = padded.find((form) => countIn(inner, form) >= 0.6 * marks);
  if (separator) return separator;
  const letter = isSpaced(pack) ? '[\\p{L}\\p{M}\\p{N}]' : '\\w';
  const glued = countIn(inner, new RegExp(`(?<=${letter})[${mark}](?=${letter})`, 'u'));
  return 2 * glued >= marks ? mark : undefined;
}

function piecesOf(line: string, separator: string, mark: string): string[] {
  // Some writers put the separator after the last word too.
  const open = line.endsWith(mark) && !line.endsWith(separator + mark) ? line.slice(0, -1) : line;
  // In "a///b", the mark in the middle is a word.
  return open
    .split(separator + mark + separator)
    .flatMap((stretch, i) => [...(i > 0 ? [mark] : []), ...stretch.split(separator)]);
}

const parted =
  (mark: string): LineParser =>
  (lines, { pack }) => {
    const separator = separatorOf(lines.map(({ text }) => text).join('\n'), mark, pack);
    return lines.map(({ text, ...place }) => {
      const pieces = piecesOf(text, separator ?? mark, mark);
      const words = pieces.map((piece) => piece.trim()).filter(Boolean);
      return separator
        ? { ...place, words: words.map((word) => withSpaces(word, pack)) }
        : { ...place, words, text: pieces.join('') };
    });
  };

export const barred: LineParser = parted('|');

export const slashed: LineParser = parted('/');
