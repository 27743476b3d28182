import { areUnspacedWords, withSpaces } from '../spacing.js';
import { blocksOf, failAt, type Parser, type Row, sentenceOf } from './layouts.js';

/** The rows that are in the text: a multiword token stands for the words in its range, and an empty node for none. */
function surfaceRows(rows: readonly Row[], file: string): Row[] {
  let previous = -1;
  let covered = -1;
  return rows.filter(({ fields, line }) => {
    const [, first, last, empty] = /^(\d+)(?:-(\d+)|(\.\d+))?$/.exec(fields[0]) ?? [];
    if (!first || !fields[1]?.trim())
      failAt(file, line, 'Expected a CoNLL-U token: an id, a tab and a word.');
    if (empty) return false;
    const id = Number(first);
    if (id <= previous)
      failAt(file, line, `Token ${id} follows token ${previous}. Put a blank line between sentences.`);
    if (!last) previous = id;
    if (id <= covered) return false;
    covered = Number(last ?? first);
    return true;
  });
}

const SAMPLED_SENTENCES = 100;

export const conllu: Parser = (text, { pack, file }) => {
  const blocks = blocksOf(text, (content) => content.startsWith('#'));
  const tokens = blocks.map(({ rows }) => surfaceRows(rows, file));
  // Older CoNLL files say nothing of spaces. One after every word would give the answer away.
  const sample = tokens.slice(0, SAMPLED_SENTENCES).flatMap((rows) => rows.map(({ fields }) => fields[1]));
  const hasSpacing = text.includes('SpaceAfter=No') || !areUnspacedWords(sample, pack);
  return blocks.map((block, i) => {
    const forms = tokens[i].map(({ fields }) => fields[1]);
    const words = block.stated?.includes('_') ? forms : forms.map((form) => withSpaces(form, pack));
    const spaced = words.map(
      (word, k) => word + (tokens[i][k].fields[9]?.includes('SpaceAfter=No') ? '' : ' '),
    );
    const isFull = hasSpacing && block.rows[0].fields.length >= 10;
    return sentenceOf(block, words, isFull ? spaced.join('').trimEnd() : undefined);
  });
};
