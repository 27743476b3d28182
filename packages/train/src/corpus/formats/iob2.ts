import { byBlock, failAt, type Parser } from './layouts.js';

/** A syllable or character, then a tag that starts with B, I or O. A word's parts are joined by tabs for now. */
export const iob2: Parser = byBlock((rows, file) => {
  const words: string[] = [];
  for (const { fields, line } of rows) {
    const tag = fields.at(-1) as string;
    if (!/^[BIO](?:[-_]\w+)?$/.test(tag))
      failAt(file, line, 'Expected a unit, then a tag that starts with B, I or O.');
    if (fields.length < 2) continue;
    if (tag.startsWith('I') && words.length > 0) words[words.length - 1] += `\t${fields[0]}`;
    else words.push(fields[0]);
  }
  return { words };
});
