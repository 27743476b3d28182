import { withSpaces } from '../spacing.js';
import { type TaggedUnit, wordsFromTags } from './columns.js';
import { failAt, type Line, type LineParser } from './layouts.js';

function tokensOf({ text, line }: Line, file: string): TaggedUnit[] {
  const tokens = text.replace(/^\d+(?:-\d+){2,}\/\w+/, '').match(/\S+/g) ?? [];
  return tokens.map((token) => {
    // A punctuation mark is often its own tag.
    const [, unit, tag] =
      /^\[?(.+)\/(\w+)(?:\]\w+)?$/.exec(token) ??
      /^(.+)\/([\p{P}\p{S}]+|[A-Z-]+\$?)$/u.exec(token) ??
      failAt(file, line, `Expected word/tag, not "${token}".`);
    return { unit, tag, line };
  });
}

/**
 * `word/tag`, where `[` and `]tag` may group words, and a line may start with an id of digits and hyphens.
 * If the tags are only B, M, E and S, or B, I and O, they join units into words.
 */
export const tagged: LineParser = (lines, reading) => {
  const sentences = lines.map((line) => tokensOf(line, reading.file));
  const tags = [...new Set(sentences.flatMap((tokens) => tokens.map(({ tag }) => tag.toUpperCase())))];
  const arePositions = /^(?:B E(?: M)?(?: S)?|B I(?: O)?)$/.test(tags.sort().join(' '));
  return lines.map(({ line, opens }, i) => ({
    line,
    opens,
    words: arePositions
      ? wordsFromTags(sentences[i], reading)
      : sentences[i].map(({ unit }) => withSpaces(unit, reading.pack)),
  }));
};
