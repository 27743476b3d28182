import { byLine, failAt, type Parser } from './layouts.js';

/** `word/tag`, where `[` and `]tag` may group words, and a line may start with an id of digits and hyphens. */
export const tagged: Parser = byLine((content, line, file) => ({
  words: content
    .replace(/^\d+(?:-\d+){2,}\/\w+/, '')
    .split(/\s+/)
    .filter(Boolean)
    .map(
      (token) =>
        /^\[?(.+)\/\w+(?:\]\w+)?$/.exec(token)?.[1] ??
        failAt(file, line, `Expected word/tag, not "${token}".`),
    ),
}));
