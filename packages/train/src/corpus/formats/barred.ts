import { byLine, type Parser } from './layouts.js';

/** `|` between words. Without the bars a line is the running text, spaces included. */
export const barred: Parser = byLine((content) => ({
  text: content.replaceAll('|', ''),
  words: content.split(/\s*\|\s*/).filter(Boolean),
}));
