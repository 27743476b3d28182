// One small corpus in each form that people save it in. Each gives the clean file's documents, or says why not.
import { errorOf, toyPack } from '@tsheg/core/testing/toy';
import { describe, expect, test } from 'vitest';
import { corpusFormatOf, readCorpus } from './read.js';

const spaced = toyPack({ 'words.yaml': 'units: { spacesInWords: true }' });
const unspaced = toyPack({ 'words.yaml': "units: { runs: ['[A-Za-z0-9]'] }" });

const read = (text, options) =>
  readCorpus(text, { pack: spaced, ...options }).map(({ text, words, sentences }) => [
    text,
    words ?? sentences,
  ]);
const token = (id, form, misc = '_') => `${id}\t${form}${'\t_'.repeat(7)}\t${misc}\n`;

describe.each([
  [
    'spaced',
    spaced,
    ' ',
    [
      ['học sinh', 'đi', 'xe đạp', '.'],
      ['tôi', 'thích', 'cà phê', ',', 'trà', '.'],
    ],
  ],
  [
    'unspaced',
    unspaced,
    '',
    [
      ['我们', '喜欢', '学', '中文', '。'],
      ['他', '在', '图书馆', '，', '看书', '。'],
    ],
  ],
])('the words of a language that is %s', (_, pack, space, sentences) => {
  const clean = sentences.map((words) => [words.join(space), words]);
  const joined = (word) => word.replace(' ', '_');
  const unitsOf = (word) => (space ? word.split(' ') : [...word]);
  const bmes = (i, length) => (length === 1 ? 'S' : i === 0 ? 'B' : i === length - 1 ? 'E' : 'M');
  const tagged = (words, row) =>
    words.flatMap((word) => unitsOf(word).map((unit, i, all) => row(unit, bmes(i, all.length), i)));
  const each = (line, between = '\n') => sentences.map(line).join(between);
  const line = (words) => words.map(joined).join(' ');
  const records = clean.map(([text, words]) => ({ text, words, sentences: [text] }));

  test.each([
    ['a.txt', 'spaced', each(line)],
    ['a.txt', 'slashed', each((words) => words.join('/'))],
    ['a.txt', 'slashed', each((words) => words.join(' / '))],
    ['a.txt', 'slashed', each((words) => `${words.map(joined).join('/')}/`)],
    ['a.txt', 'barred', each((words) => words.join('|'))],
    ['a.txt', 'barred', each((words) => words.join(`${space}|`))],
    ['a.txt', 'barred', each((words) => words.map(joined).join(' | '))],
    ['a.txt', 'tagged', each((words) => words.map((word) => `${joined(word)}/n`).join(' '))],
    [
      'a.txt',
      'tagged',
      each((words) => tagged(words, (unit, tag) => `${unit}/${tag.toLowerCase()}`).join(' ')),
    ],
    ['a.bmes', 'bmes', each((words) => tagged(words, (unit, tag) => `${unit} ${tag}\n`).join(''))],
    ['a.tsv', 'bmes', each((words) => tagged(words, (unit, tag) => `${unit}\tx\t${tag}-NN\n`).join(''))],
    ['a.bio', 'iob2', each((words) => tagged(words, (unit, _, i) => `${unit}\t${i ? 'I' : 'B'}\n`).join(''))],
    [
      'a.conll',
      'iob2',
      `-DOCSTART- O\n\n${each((words) =>
        tagged(words, (unit, _, i) => `${unit} ${i ? 'I' : 'B'}-W\n`)
          .map((row, i) => `${i + 1} ${row}`)
          .join(''),
      )}`,
    ],
    ['a.conll', 'conllu', each((words) => words.map((word, i) => token(i + 1, joined(word))).join(''))],
    ['a.json', 'json', JSON.stringify(records, null, 2)],
    ['a.jsonl', 'json', JSON.stringify(records)],
    ['a.json', 'json', JSON.stringify({ version: 1, data: records })],
    ['a.json', 'jsonl', records.map((record) => JSON.stringify(record)).join('\n')],
    ['a.csv', 'csv', `id,text\n${each((words, i) => `${i},"${line(words)}"`)}`],
    ['a.csv', 'csv', `id,text\n${each((words, i) => `${i},"${line(words).replace(' ', '\n')}"`)}`],
    ['a.txt', 'tsv', `ID\tText\n${each((words, i) => `${i}\t${words.join('|')}`)}`],
    ['a.tsv', 'tsv', `text\twords\n${each((words) => `${words.join(space)}\t${line(words)}`)}`],
    ['a.tsv', 'tsv', `tokens\tid\n${each((words, i) => `${JSON.stringify(words)}\t${i}`)}`],
  ])('%s as %s (%#)', (file, format, text) => {
    for (const saved of [text, `\ufeff${text.replaceAll('\n', '\r\n')}\r\n`]) {
      expect(corpusFormatOf(saved, { pack, file })).toBe(format);
      expect(read(saved, { pack, file })).toEqual(clean);
      expect(read(saved, { pack, file, level: 'sentences' }).flatMap(([, found]) => found)).toEqual(
        clean.map(([text]) => text),
      );
    }
  });
});

test('bars in running text keep its spaces, and a separator may be a word or stand in one', () => {
  expect(read('It |rains|, |so |wait|.')).toEqual([
    ['It rains, so wait.', ['It', 'rains', ',', 'so', 'wait', '.']],
  ]);
  expect(read('我们/ 吃/ 1/2/ 个/ 苹果', { pack: unspaced })[0][1]).toEqual([
    '我们',
    '吃',
    '1/2',
    '个',
    '苹果',
  ]);
  expect(read('你///我/都/去', { pack: unspaced })[0][1]).toEqual(['你', '/', '我', '都', '去']);
});

test('a few slashes, bars or commas do not make sentences into anything else', () => {
  const text =
    'On 20/11/2026 we met.\nPrice, text, or both?\nIt is either/or, at 9 km/h.\nHome | News and more.';
  expect(corpusFormatOf(text, { pack: spaced })).toBe('lines');
});

test('"#" can be a tagged unit, and a number can be tagged by its digits', () => {
  expect(read('# a note\n# S\n2 B\n0 E\n', { pack: unspaced, file: 'a.bmes' })[0][1]).toEqual(['#', '20']);
});

const SENTENCES = ['Yes, we can.', 'Say "no".', 'Go on.'];

test.each([
  ['a.csv', 'id,text\n1,"Yes, we can."\n2,"Say ""no""."\n3,Go on.'],
  ['a.csv', 'sep=;\nid;Sentence;\n1;Yes, we can.;\n2;"Say ""no"".";\n3;Go on.;\n;;'],
  ['a.csv', 'id,text\r\r\n1,"Yes, we can."\r\r\n2,"Say ""no""."\r\r\n3,Go on.\r\r\n'],
  ['a.csv', 'text\nYes, we can.\nSay "no".\nGo on.'],
  ['a.txt', 'My corpus\t\n\t\nid\tText\n1\t"Yes, we can."\n2\t"Say ""no""."\n3\tGo on.'],
  ['a.tsv', 'note\t"Text"\n\tYes, we can.\n"a\tb"\tSay "no".\nnote\ttext\n\t"Go\non."'],
])('the table %s gives its sentences alone (%#)', (file, text) => {
  expect(read(text, { file })).toEqual([[SENTENCES.join(' '), SENTENCES]]);
});

test('in a TSV file that quotes nothing, a quotation may span rows', () => {
  expect(read('id\ttext\n1\t"Go.\n2\tNow."\n', { file: 'a.tsv' })[0][1]).toEqual(['"Go.', 'Now."']);
});

test.each(['#sent_id=1\n#text=a  b\n', '#\tsent_id\t=\t1\n#  text  =  a  b\n'])(
  'CoNLL-U comments: %j',
  (comments) => {
    const block = comments + token(1, 'a') + token(2, 'b');
    expect(read(`${block}\n${block}${block}`)).toEqual(Array(3).fill(['a  b', ['a', 'b']]));
  },
);

test('a CoNLL-U text may be in another normal form than its words', () => {
  expect(read(`# text = e\u0301!\n${token(1, '\u00e9')}${token(2, '!')}`)).toEqual([
    ['\u00e9!', ['\u00e9', '!']],
  ]);
});

describe('brat', () => {
  const words = (text, annotations) => read(text, { annotations })[0][1];

  test.each([
    ['a mark that is counted', '\ufeffab\ncd', 'T1\tW 1 2\ta\nT2\tW 5 6\td'],
    ['a mark that is not', '\ufeffab\ncd', '\ufeffT1\tW 0 1\ta\nT2\tW 4 5\td'],
    ['line ends that grew', 'ab\r\ncd', 'T1\tW 0 1\ta\nT2\tW 4 5\td'],
    ['line ends that shrank', 'ab\ncd', 'T1\tW 0 1\ta\nT2\tW 5 6\td'],
  ])('offsets fit %s', (_, text, annotations) => {
    expect(words(text, annotations)).toEqual(['a', 'b', 'c', 'd']);
  });

  test('offsets may count UTF-16', () => expect(words('𐌰bc', 'T1\tW 2 3\tb')).toEqual(['𐌰', 'b', 'c']));

  test('a discontinuous span does not swallow what lies between its parts', () => {
    expect(words('pick it up', 'T1\tW 0 4;8 10\tpick up\nT2\tW 5 7\tit')).toEqual(['pick', 'it', 'up']);
    expect(words('ice\ncream now', 'T1\tW 0 3;4 9\tice cream')).toEqual(['ice\ncream', 'now']);
  });

  test('sentences and words in one file each serve their level', () => {
    const annotations = 'T1\tSentence 0 3\tGo.\nT2\tToken 0 2\tGo';
    expect(words('Go. Do it', annotations)).toEqual(['Go', '.', 'Do', 'it']);
    expect(read('Go. Do it', { annotations, level: 'sentences' })[0][1]).toEqual(['Go.', 'Do it']);
  });

  test('a text that was edited after it was annotated is refused', () => {
    expect(() => words('so ab cd', 'T1\tW 0 2\tab')).toThrow(/:1: This annotation quotes "ab", but .* "so"/);
  });
});

test.each([
  ['a.csv', 'id,text\n1,Yes, we can.', 2, 'Put quotes round'],
  ['a.csv', 'id,text\n1,Go.\n2,"Yes.\n3,No.', 3, 'quoted cell'],
  ['a.csv', 'id,text\n1,"Go\non."\n2,"Go.\nStop."', 4, 'may or may not end a sentence'],
  ['a.csv', 'id,body\n1,Go.', 1, 'column named "text"'],
  ['a.txt', '1\tGo.\n2\tStop.\n3\tWait.', 1, 'column named "text"'],
  ['a.tsv', 'text\twords\nab\ta c', 2, 'do not spell its text'],
  ['a.csv', `id,words\n1,"['a', 'b']"`, 2, 'as JSON'],
  ['a.bmes', 'a S\nb E', 2, 'no B has begun'],
  ['a.bio', 'we O\nmet O\nAnn B-PER', 3, 'entities, not words'],
  ['a.conllu', token(1, 'a') + token(2, 'b') + token(1, 'c'), 3, 'blank line between sentences'],
  ['a.json', '[{"text": "a", "words": ["a"]},\n{"text" "b"}]', 2, 'not JSON'],
  ['a.json', '[{"text": "a", "words": ["a"]}, {"text": "b"}]', undefined, 'Record 2'],
])('%s is refused with its cause (%#)', (file, text, line, message) => {
  expect(errorOf(() => read(text, { file }))).toMatchObject({
    file,
    line,
    message: expect.stringContaining(message),
  });
});
