import { COST_SCALE, type Dictionary } from '../dictionary/dictionary.js';
import { LONGEST_WORD } from '../dictionary/lexicon.js';
import { bareTagName, LONG_WORD, SIZED_TAG_COUNT, sizedTagName, type Walk } from '../wasm/dictionary-walk.js';

const BAND_WIDTH = 2 * COST_SCALE;

/** The attributes that read the dictionary or the unit's neighbours, not just its spelling. */
export const CONTEXT_ATTRIBUTES = [
  ...['path', 'pathTag', 'match', 'matchTag', 'startLength', 'endLength', 'spaced', 'repeated'],
  ...['path', 'start', 'end', 'unit', 'pair'].flatMap((word) => [
    `${word}Pos`,
    `${word}Band`,
    `${word}Sources`,
  ]),
];

export const NEIGHBOUR_ATTRIBUTES = ['spaced', 'repeated'];

/** The address of a source array, how many codes it uses, and the value that each code stands for. */
export type Coding = [source: number, codes: number, valueOf: (code: number) => string];

/** How each attribute that reads the dictionary comes from the walk's arrays. */
export function codingsOf(
  walk: Walk['arrays'],
  { costs, partOfSpeech, sources }: Dictionary,
): Record<string, Coding> {
  const length = (code: number): string => String(Math.min(code, LONG_WORD));
  const band = (entry: number): string => (entry ? String(Math.floor(costs[entry] / BAND_WIDTH)) : 'none');
  const ofWord = (word: string, entries: number): Record<string, Coding> => ({
    [`${word}Pos`]: [entries, costs.length, partOfSpeech],
    [`${word}Band`]: [entries, costs.length, band],
    [`${word}Sources`]: [entries, costs.length, sources],
  });
  return {
    path: [walk.pathTags, SIZED_TAG_COUNT, sizedTagName],
    pathTag: [walk.pathTags, SIZED_TAG_COUNT, bareTagName],
    match: [walk.matchTags, SIZED_TAG_COUNT, sizedTagName],
    matchTag: [walk.matchTags, SIZED_TAG_COUNT, bareTagName],
    startLength: [walk.startLengths, LONGEST_WORD + 1, length],
    endLength: [walk.endLengths, LONGEST_WORD + 1, length],
    ...ofWord('path', walk.pathEntries),
    ...ofWord('start', walk.startEntries),
    ...ofWord('end', walk.endEntries),
    ...ofWord('unit', walk.unitEntries),
    ...ofWord('pair', walk.pairEntries),
  };
}
