import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { scratch } from '../testing/scratch.js';
import { toyPack } from '../testing/toy-pack.js';
import { readCorpora } from './files.js';

const BRAT = { 'a.txt': 'ice cream melts', 'a.ann': 'T1\tWord 0 9\tice cream\n' };

test('a folder gives its texts in order, each with its own id', () => {
  const folder = scratch({ ...BRAT, 'more/b.txt': 'hot_dog stand', 'README.md': 'About this corpus' });
  expect(readCorpora(toyPack, [folder], { level: 'words' })).toMatchObject([
    { words: ['ice cream', 'melts'], id: join(folder, 'a.txt') },
    { words: ['hot dog', 'stand'], id: join(folder, 'more/b.txt') },
  ]);
});

test('both halves of a brat pair are one text', () => {
  const folder = scratch(BRAT);
  expect(readCorpora(toyPack, [join(folder, 'a.ann'), join(folder, 'a.txt')], {})).toHaveLength(1);
});

test('STANDARD=PATH overrides --standard, and must name one of the pack’s', () => {
  const file = join(scratch({ 'a.txt': 'one two' }), 'a.txt');
  const documents = readCorpora(toyPack, [file, `coarse=${file}`], { level: 'words', standard: 'fine' });
  expect(documents.map(({ standard }) => standard)).toEqual(['fine', 'coarse']);
  expect(() => readCorpora(toyPack, [`fin=${file}`], {})).toThrow(/Did you mean "fine"/);
});

test('an empty file is named, and the first text settles the level for the rest', () => {
  const said = vi.spyOn(console, 'error').mockImplementation(() => {});
  const folder = scratch({ 'a.txt': '\n', 'b.txt': 'ice cream|melts|fast', 'c.txt': 'it melts' });
  expect(readCorpora(toyPack, [folder], {})[1].words).toEqual(['it', 'melts']);
  expect(said.mock.calls.flat()).toEqual([
    `tsheg: warning: ${join(folder, 'a.txt')} holds no text.`,
    `Reading ${folder}: format barred and spaced, level words`,
  ]);
  said.mockRestore();
});
