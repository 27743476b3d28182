// A unit on each line, then a tag for its place in a word: B, I and O, or B, M, E and S.
import { isSpaced, joinParts, shareOf } from '../spacing.js';
import { blocksOf, failAt, fieldsOf, type Parser, type Reading, sentenceOf } from './layouts.js';

export const POSITION_TAG = /^[BIOMES](?:[-_][\w.-]+)?$/i;

export interface TaggedUnit {
  readonly unit: string;
  readonly tag: string;
  readonly line: number;
}

/** Joins one sentence's units into words. */
export function wordsFromTags(units: readonly TaggedUnit[], { pack, file }: Reading): string[] {
  const words: string[][] = [];
  let isOpen = false;
  for (const { unit, tag, line } of units) {
    const place = tag[0].toUpperCase();
    if ('ME'.includes(place) && !isOpen)
      failAt(file, line, `The tag ${tag} goes on with a word, but no B has begun one.`);
    if ('IME'.includes(place) && words.length > 0) words[words.length - 1].push(unit);
    else words.push([unit]);
    isOpen = 'BIM'.includes(place);
  }
  return words.map((parts) => spell(parts.filter(Boolean), isSpaced(pack))).filter(Boolean);
}

/** A corpus that is tagged by character spells a Latin word or a number in several rows. */
const spell = (parts: readonly string[], spaced: boolean): string =>
  !spaced && parts.every((part) => part.length === 1) ? parts.join('') : joinParts(parts, spaced);

/** "#" may also be a unit, and then a tag follows it. */
export function isColumnComment(content: string): boolean {
  if (/^-DOCSTART-|^#\s*[\w.]+\s*=/.test(content)) return true;
  const fields = fieldsOf(content);
  const isRow =
    POSITION_TAG.test(fields[fields.length - 1]) && (fields.length === 2 || content.includes('\t'));
  return content.startsWith('#') && !isRow;
}

/** Tags for named entities look the same, but leave most of the text outside. */
function refuseEntities(units: readonly TaggedUnit[], file: string): void {
  const entity = units.find(({ tag }) => /^[BS][-_](?!W(?:ORD)?$|SEG$)/i.test(tag));
  const lettered = units.filter(({ unit }) => /\p{L}/u.test(unit));
  if (entity && shareOf(lettered, ({ tag }) => tag === 'O') > 0.5) {
    const fix = 'Use a corpus with word tags, or read its sentences with --level sentences';
    failAt(file, entity.line, `Tags such as ${entity.tag} and O mark entities, not words. ${fix}.`);
  }
}

export const columns: Parser = (text, reading) => {
  const { file, level } = reading;
  const blocks = blocksOf(text, isColumnComment);
  const isNumbered = blocks.every(({ rows }) =>
    rows.every(({ fields }, i) => fields.length > 2 && fields[0] === String(i + 1)),
  );
  const sentences = blocks.map(({ rows }) =>
    rows.map(({ fields, line }): TaggedUnit => {
      const tag = fields[fields.length - 1].trim();
      if (!POSITION_TAG.test(tag))
        failAt(file, line, 'Expected a unit, then a tag that starts with B, I or O, or with B, M, E or S.');
      // A tag alone on its line belongs to a space.
      return { unit: fields.length > 1 ? fields[Number(isNumbered)].trim() : '', tag, line };
    }),
  );
  if (level !== 'sentences') refuseEntities(sentences.flat(), file);
  return blocks.map((block, i) => sentenceOf(block, wordsFromTags(sentences[i], reading)));
};
