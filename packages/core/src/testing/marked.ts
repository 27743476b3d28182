import { expect } from 'vitest';
import { createSegmenter } from '../index.js';

/** Checks a pack against texts in which `|` marks each cut. The spaces around one stay in the text. */
export const cutsOf = (pack) => (level, marked, options) => {
  const expected = marked.split('|').map((segment) => segment.trim());
  expect(createSegmenter(pack, options)[level](marked.replaceAll('|', ''))).toEqual(expected);
};
