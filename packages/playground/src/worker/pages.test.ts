import { expect, test } from 'vitest';
import { PAGE_LENGTH, paginate, withContext } from './pages.js';

const pagesOf = (text, starts = []) =>
  paginate(text, new Set(starts)).map(({ start, end }) => text.slice(start, end));

test('a short or empty text is one page', () => {
  expect(pagesOf('')).toEqual(['']);
  expect(pagesOf('one\ntwo')).toEqual(['one\ntwo']);
});

test('pages end with lines, and cover the text', () => {
  const text = 'a line of text\n'.repeat(1000);
  const pages = pagesOf(text);
  expect(pages.join('')).toBe(text);
  expect(pages.filter((page) => !page.endsWith('\n') || page.length > PAGE_LENGTH)).toEqual([]);
});

test('a long line is cut where a segment starts', () => {
  expect(pagesOf('x'.repeat(PAGE_LENGTH + 1), [10, PAGE_LENGTH - 7])[0]).toHaveLength(PAGE_LENGTH - 7);
});

test('a long segment is cut between graphemes', () => {
  const text = `x${'👍🏽'.repeat(PAGE_LENGTH)}`;
  const pages = pagesOf(text);
  expect(pages.join('')).toBe(text);
  for (const page of pages) expect(page).toMatch(/^x?(?:👍🏽)+$/u);
});

test('the context of a page is the rest of its blocks, within a limit', () => {
  const blocks = [
    { start: 0, end: 2 },
    { start: 3, end: 20 },
    { start: 25, end: 30 },
  ];
  expect(withContext(blocks, { start: 4, end: 6 }, Infinity)).toEqual({ start: 3, end: 20 });
  expect(withContext(blocks, { start: 10, end: 12 }, 2)).toEqual({ start: 8, end: 14 });
  expect(withContext(blocks, { start: 21, end: 24 }, 9)).toEqual({ start: 21, end: 21 });
});
