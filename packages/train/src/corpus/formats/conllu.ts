import { byBlock, failAt, type Parser } from './layouts.js';

export const conllu: Parser = byBlock((rows, file) => {
  const words: string[] = [];
  let text = '';
  let covered = 0;
  for (const { fields, line } of rows) {
    const [, first, last] = /^(\d+)(?:-(\d+)|\.\d+)?$/.exec(fields[0]) ?? [];
    if (!first || fields.length < 2) failAt(file, line, 'Expected a CoNLL-U token: an id, a tab and a word.');
    // A multiword token stands for the words in its range, and an empty node is not in the text.
    if (Number(first) <= covered || fields[0].includes('.')) continue;
    covered = Number(last ?? first);
    words.push(fields[1]);
    text += fields[1] + (fields[9]?.includes('SpaceAfter=No') ? '' : ' ');
  }
  return rows[0].fields.length >= 10 ? { words, text: text.trimEnd() } : { words };
});
