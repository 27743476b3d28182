import { byLine, type Parser } from './layouts.js';

/** Sentences alone, with no words marked. */
export const lines: Parser = byLine((content) => ({ text: content }));
