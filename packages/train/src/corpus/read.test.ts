import { errorOf, toyPack } from '@tsheg/core/testing/toy';
import { expect, test } from 'vitest';
import { readCorpus } from './read.js';

const spaced = toyPack({ 'words.yaml': 'units: { spacesInWords: true }' });
const unspaced = toyPack({ 'words.yaml': '' });
const read = (text, options) =>
  readCorpus(text, { pack: spaced, ...options }).map(({ text, words, sentences }) => [
    text,
    words ?? sentences,
  ]);
const token = (id, form, misc = '_') => `${id}\t${form}${'\t_'.repeat(7)}\t${misc}\n`;

const SAMPLES = {
  jsonl: '{"text": "ice cream!", "words": ["ice cream", "!"]}\n',
  conllu: `# text = ice cream!\n${token(1, 'ice cream')}${token(2, '!')}\n`,
  iob2: 'ice\tB_W\ncream\tI_W\n!\tO\n',
  spaced: 'ice_cream !\n',
  tagged: '20260101-01-001/m [ice_cream/n !/w]nt\n',
};

test.each(['jsonl', 'conllu', 'iob2', 'spaced'])('%s words, however the file was saved', (format) => {
  const saved = `\ufeff\r\n${SAMPLES[format].replaceAll('\n', ' \r\n')}\r\n`;
  for (const text of [SAMPLES[format], saved])
    expect(read(text, { format })).toEqual([[expect.stringMatching(/^ice cream ?!$/), ['ice cream', '!']]]);
});

test('word/tag lines lose their id and their groups', () => {
  expect(read('20260101-01-001/m [α/n β/n]nt 1/2/m', { pack: unspaced })).toEqual([
    ['αβ1/2', ['α', 'β', '1/2']],
  ]);
});

test('CoNLL-U without a text follows SpaceAfter, multiword tokens and empty nodes', () => {
  const rows =
    token('1-2', 'du') +
    token(1, 'de') +
    token(2, 'le') +
    token('2.1', 'x') +
    token(3, 'pain', 'SpaceAfter=No') +
    token(4, '.');
  expect(read(rows, { file: 'a.conllu' })).toEqual([['du pain.', ['du', 'pain', '.']]]);
});

test('brat offsets count code points, and uncovered text is kept', () => {
  expect(read('𐌰bcd e', { annotations: 'T2\tX 2 3\tc\nA1\tY T2 z\nT1\tX 0 2\t𐌰b' })[0][1]).toEqual([
    '𐌰b',
    'c',
    'd',
    'e',
  ]);
});

test('sentences are joined into paragraphs at blank lines, document ids or every ten', () => {
  const level = 'sentences';
  expect(read('A.\nB.\n\nC.', { level })).toEqual([
    ['A. B.', ['A.', 'B.']],
    ['C.', ['C.']],
  ]);
  expect(
    readCorpus('A.\nB.\nC.', { pack: spaced, level, documentIds: 'x\ny\ny' }).map(({ id }) => id),
  ).toEqual(['x', 'y']);
  expect(read('A.\n'.repeat(25), { level })).toHaveLength(3);
  expect(read('id\ttext\n1\t"Say ""a""."\n', { level, file: 'a.tsv' })).toEqual([['Say "a".', ['Say "a".']]]);
});

test('repairs apply to the file, then to the spacing', () => {
  const options = { level: 'words', replace: [['STOP', '.']], respace: [[' (?=\\.)', '']] };
  expect(read('go STOP', options)).toEqual([['go.', ['go', '.']]]);
});

test.each([
  ['jsonl', '\n{"text": "a"', 'not JSON'],
  ['jsonl', '\n{"text": "a"}', '"words" array'],
  ['jsonl', '\n{"text": "ab", "words": ["a", "c"]}', 'does not go on with'],
  ['conllu', '\nword\tthing', 'CoNLL-U'],
  ['iob2', 'a\tB\nb\tZ', 'B, I or O'],
  ['tagged', 'a/n\nb', 'word/tag'],
])('bad %s names its line', (format, text, message) => {
  const error = errorOf(() => read(text, { format, level: 'words', file: 'gold' }));
  expect(error).toMatchObject({
    code: 'input',
    file: 'gold',
    line: 2,
    message: expect.stringContaining(message),
  });
});
