// Copies of the training text as people also type it: in other case, without diacritics, in fragments.
import type { Level, Pack } from '@tsheg/core';
import { type Augmentation, crc32, createUnaccent, encodeText, levelOf } from '@tsheg/core/internal';
import type { Document } from '../../corpus/document.js';
import { createRandom } from '../random.js';
import { swapNames } from './names.js';
import { eachText, type Piece, pick, piecesOf, type Step, textOf } from './pieces.js';
import { wrapLines } from './wrap.js';

/** A wrapped copy runs on through this many texts, so that some of its line breaks end a paragraph. */
const PARAGRAPHS_TO_A_PAGE = 4;

const CASES = {
  lower: (text: string): string => text.toLowerCase(),
  upper: (text: string): string => text.toUpperCase(),
  title: (text: string): string =>
    text.replace(/(?<![\p{L}\p{M}\p{N}])\p{Ll}/gu, (first) => first.toUpperCase()),
};

const isWordy = ({ text }: Piece): boolean => /[\p{L}\p{N}]/u.test(text);

/** A query or a title has no punctuation, so a fragment stops at any. */
const fragmentOf =
  (most: number): Step =>
  (pieces, random) => {
    const first = pieces.indexOf(pick(pieces.filter(isWordy), random));
    if (first < 0) return [];
    const run = pieces.slice(first, first + 1 + random(most));
    return run.every(isWordy)
      ? run
      : run.slice(
          0,
          run.findIndex((piece) => !isWordy(piece)),
        );
  };

function stepsOf(pack: Pack, augmentation: Augmentation): Step[] {
  const { names, fragment, replace = [], unaccented, case: letterCase, between, wrap } = augmentation;
  const retype =
    (change: (text: string) => string): Step =>
    (pieces) =>
      eachText(pieces, change);
  const steps: (Step | undefined)[] = [
    names && swapNames(pack, names),
    fragment === undefined ? undefined : fragmentOf(fragment),
    ...replace.map(([from, to]) => {
      const pattern = new RegExp(from, 'gu');
      return retype((text) => text.replace(pattern, to));
    }),
    unaccented && pack.diacritics ? retype(createUnaccent(pack.diacritics)) : undefined,
    letterCase && retype(CASES[letterCase]),
    between === undefined ? undefined : (pieces) => pieces.map(({ text }) => ({ gap: between, text })),
    wrap && wrapLines(wrap),
  ];
  return steps.filter((step) => step !== undefined);
}

/** The copies of `documents[index]`. They depend on its text, not on where it stands in the corpus. */
export type Augmenter = (documents: readonly Document[], index: number) => (Document & { isPage: boolean })[];

export function createAugmenter(pack: Pack, level: Level): Augmenter {
  const ways = (levelOf(pack, level).training.augment ?? []).map((way) => ({
    ...way,
    steps: stepsOf(pack, way),
  }));
  const pageOf = (paragraphs: readonly Document[]): Piece[] =>
    paragraphs
      .filter(({ standard }) => standard === paragraphs[0].standard)
      .flatMap((paragraph) =>
        piecesOf(paragraph, level).map((piece, i) => (i ? piece : { ...piece, gap: '\n' })),
      );

  return (documents, index) => {
    const original = documents[index];
    const seed = ways.length > 0 ? crc32(encodeText(original.text)) : 0;
    return ways.flatMap(({ share, weight, wrap, steps }, w) => {
      const random = createRandom(seed + w);
      const count = Math.floor(share + random(1000) / 1000);
      if (count === 0) return [];
      const source = pageOf(documents.slice(index, index + (wrap ? PARAGRAPHS_TO_A_PAGE : 1)));
      return Array.from({ length: count }, () =>
        steps.reduce((pieces: readonly Piece[], step) => step(pieces, random), source),
      )
        .filter((pieces) => pieces.length > 0 && textOf(pieces) !== original.text)
        .map((pieces) => ({
          text: textOf(pieces),
          [level]: pieces.map(({ text }) => text),
          isPage: wrap !== undefined,
          standard: original.standard,
          weight: weight * (original.weight ?? 1),
        }));
    });
  };
}
