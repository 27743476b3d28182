import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { createSegmenter } from 'tsheg';
import { describe, expect, test, vi } from 'vitest';
import { sample, scratch, start, tsheg } from './tsheg.js';

const SMALL_HEAP = { NODE_OPTIONS: '--max-old-space-size=128' };

const segmenterFor = async (code, options) =>
  createSegmenter((await import(`../../languages/${code}/dist/index.js`)).default, options);

test.each(['vi', 'bo', 'zh'])('%s comes out as the library gives it', async (code) => {
  const segmenter = await segmenterFor(code);
  const input = sample(code);
  const words = input.split('\n').map((line) =>
    segmenter
      .words(line)
      .map((word) => word.replaceAll(' ', '_'))
      .join(' '),
  );
  const sentences = `${segmenter.sentences(input).join('\n')}\n`;
  expect(tsheg(`sentences --lang ${code}`, { input })).toEqual({ status: 0, stdout: sentences, stderr: '' });
  expect(tsheg(`words --lang ${code}`, { input }).stdout).toBe(words.join('\n'));
});

test('the segmenter’s options reach it', async () => {
  const input = sample('bo').split('\n')[1];
  const options = { mode: 'rules', standard: 'classical', splitAffixes: false };
  const { stdout } = tsheg(
    'words -l bo --mode rules --standard classical --no-split-affixes --format jsonl',
    { input },
  );
  expect(JSON.parse(stdout).words).toEqual((await segmenterFor('bo', options)).words(input));
  expect(JSON.parse(stdout).words).not.toEqual((await segmenterFor('bo')).words(input));
});

test('user words and abbreviations come from files', () => {
  const cwd = scratch({
    'a.txt': '下了一场 5 v\r\n',
    'b.txt': '\ufeff路上的行人 n\n',
    'short.txt': 'Xyzzy.\n',
  });
  const words = tsheg(String.raw`words -l zh --user-words a.txt --user-words b.txt --separator \t`, {
    cwd,
    input: '昨天下了一场大雨，路上的行人很少。',
  });
  expect(words.stdout.split('\t')).toEqual(expect.arrayContaining(['下了一场', '路上的行人']));
  const input = 'Tôi gặp Xyzzy. Lan hôm qua.\n';
  expect(tsheg('sentences -l vi --mode rules', { input }).stdout).not.toBe(input);
  expect(tsheg('sentences -l vi --mode rules --abbreviations short.txt', { cwd, input }).stdout).toBe(input);
});

test('explain gives the library’s decisions', async () => {
  const input = '我们在门口等你。';
  const { decisions } = JSON.parse(tsheg('explain -l zh --level words --format jsonl', { input }).stdout);
  expect(decisions).toEqual((await segmenterFor('zh')).explain(input, 'words'));
  expect(tsheg('explain -l zh --level words', { input }).stdout).toMatch(/model, p = \d\.\d{3}\n +[+-]\d/);
});

test('chunks keep to their size and lose nothing', () => {
  const { chunks } = JSON.parse(
    tsheg('chunks -l zh --size 30 --format jsonl', { input: sample('zh') }).stdout,
  );
  expect(Math.max(...chunks.map(({ length }) => length))).toBeLessThanOrEqual(30);
  expect(chunks.join('').replace(/\s/g, '')).toBe(sample('zh').replace(/\s/g, ''));
});

describe('files as they are saved', () => {
  const vietnamese = sample('vi').split('\n')[1];
  // Windows-1258 has letters with a circumflex, breve or horn, and writes most tones as separate marks.
  const withLooseTones = vietnamese
    .normalize('NFD')
    .replace(/\p{L}[\u0302\u0306\u031b]/gu, (letter) => letter.normalize());

  test.each([
    ['gb18030', 'zh', sample('zh')],
    ['big5', 'zh', sample('zh').split('\n')[2]],
    [
      'windows-1258',
      'vi',
      withLooseTones.replace(/\p{L}\u0323\u0302/gu, (marked) => `${`${marked[0]}\u0302`.normalize()}\u0323`),
    ],
    ['tcvn3', 'vi', vietnamese],
    ['viscii', 'vi', vietnamese],
  ])('%s is named as likely, and read when it is declared', (encoding, code, text) => {
    const input = iconv.encode(text, encoding.replace('tcvn3', 'tcvn'));
    const refused = tsheg(`sentences -l ${code}`, { input });
    expect([refused.status, refused.stdout]).toEqual([1, '']);
    expect(refused.stderr).toMatch(new RegExp(`byte offset \\d+.*It may be [^:]*${encoding}`));
    const { stdout } = tsheg(`sentences -l ${code} --encoding ${encoding}`, { input });
    expect(stdout.replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
  });

  test.each(['bo', 'zh'])('%s is the same in UTF-16, with CR and gzipped', (code) => {
    const text = sample(code);
    const files = {
      a: iconv.encode(text.replaceAll('\n', ' \r\n\r\n'), 'utf-16le'),
      b: iconv.encode(text.replaceAll('\n', '\r'), 'utf-16be', { addBOM: true }),
      c: gzipSync(`\ufeff${text.trimEnd()}`),
    };
    const expected = tsheg(`sentences -l ${code}`, { input: text }).stdout;
    expect(tsheg(`sentences -l ${code} a b c -`, { cwd: scratch(files), input: text }).stdout).toBe(
      expected.repeat(4),
    );
  });
});

describe('pipelines', () => {
  const records = Array.from({ length: 4000 }, (_, id) =>
    id === 3000 ? '{oops' : JSON.stringify({ id, text: sample('vi') }),
  );

  test('two jobs give what one gives, bad lines included', () => {
    const cwd = scratch({ 'in.jsonl': records.join('\n') });
    const [one, two] = [1, 2].map((jobs) =>
      tsheg(`sentences -l vi in.jsonl --on-error skip -j ${jobs}`, { cwd }),
    );
    expect(one.stdout.trimEnd().split('\n')).toHaveLength(3999);
    expect(one.stderr).toMatch(/^tsheg: in.jsonl:3001: Skipped.*\ntsheg: Skipped 1 bad line.\n$/);
    expect(two).toEqual(one);
  });

  test.each([1, 2])('a bad line stops %i jobs, and leaves --output as it was', (jobs) => {
    const cwd = scratch({ 'in.jsonl': records.join('\n'), out: 'old' });
    const { status, stderr } = tsheg(`sentences -l vi in.jsonl -o out -j ${jobs}`, { cwd });
    expect([status, readFileSync(join(cwd, 'out'), 'utf8'), readdirSync(cwd)]).toEqual([
      1,
      'old',
      ['in.jsonl', 'out'],
    ]);
    expect(stderr).toMatch(/in.jsonl:3001: This line is not JSON/);
  });

  test('--output may be the input', () => {
    const cwd = scratch({ a: '你好。再见。' });
    expect(tsheg('sentences -l zh a -o a', { cwd }).stdout).toBe('');
    expect(readFileSync(join(cwd, 'a'), 'utf8')).toBe('你好。\n再见。\n');
  });

  test('an interrupt leaves no file', async () => {
    const cwd = scratch();
    const child = start('sentences -l zh -o out', { cwd });
    child.stdin.write('你好。\n');
    await vi.waitUntil(
      () => readdirSync(cwd).some((name) => readFileSync(join(cwd, name)).length > 0),
      60_000,
    );
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    expect(readdirSync(cwd)).toEqual([]);
  });

  test.each([1, 2])('%i jobs answer a line at once, and go quietly when the reader does', async (jobs) => {
    const child = start(`sentences -l zh -j ${jobs}`);
    child.stdin.write('你好。\n');
    expect(String((await once(child.stdout, 'data'))[0])).toBe('你好。\n');
    child.stdout.destroy();
    await once(child.stdout, 'close');
    child.stdin.write('再见。\n');
    const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
    expect([status, errors]).toEqual([0, []]);
  });

  test('a 10 MB line passes a small heap', () => {
    const input = sample('zh').replaceAll('\n', '').repeat(28_000);
    const { status, stdout } = tsheg('words -l zh', { input, env: SMALL_HEAP });
    expect([status, stdout.replace(/\s/g, '') === input.replace(/\s/g, '')]).toEqual([0, true]);
  });

  test('a record that does not fit the heap is refused in words', () => {
    const env = { NODE_OPTIONS: '--max-old-space-size=32' };
    const { status, stderr } = tsheg('explain -l vi', { input: `A.\n${'a. '.repeat(1e6)}`, env });
    expect(status).toBe(1);
    expect(stderr).toMatch(/^tsheg: standard input:2: There is not enough memory[^\n]*\n$/);
  });
});

test.each([
  ['words', 2, /required option '-l, --lang/],
  ['wrods', 2, /Did you mean words/],
  ['words -l vn', 2, /Known: bo, vi, zh\.\n.*npm install .*tsheg-lang-vn-/],
  ['words -l ./nowhere', 2, /"\.\/nowhere" does not exist/],
  ['words -l vi --mode fast', 2, /rules, maxent, hybrid/],
  ['words -l zh --standard pku -j 2', 2, /Unknown standard "pku"/],
  ['words -l vi --encoding utf-9', 2, /Unknown encoding/],
  ['words -l vi --jobs 0', 2, /whole number/],
  ['words -l vi --field body', 2, /needs --input jsonl/],
  ['words -l vi --offsets byte --format conllu', 2, /needs --format jsonl/],
  ['words -l vi --input jsonl --field words', 2, /the output replaces/],
  ['chunks -l vi --size 5 --overlap 5', 2, /less than size/],
  ['words -l vi missing.txt', 1, /missing.txt: Cannot read it: there is no such file/],
  ['words -l vi .', 1, /it is a folder/],
  ['words -l vi -o nowhere/out.txt', 1, /Cannot write it/],
])('"%s" exits %i with a message and no stack', (line, code, message) => {
  const { status, stdout, stderr } = tsheg(line, { cwd: scratch(), input: '' });
  expect(stderr).toMatch(message);
  expect([status, stdout]).toEqual([code, '']);
  expect(stderr).not.toMatch(/^\s+at |not expected/m);
});

test.each(['sentences', 'words', 'chunks', 'explain', 'init', 'check', 'train', 'build'])(
  '%s has an example',
  (command) => {
    expect(tsheg(`${command} --help`)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`\n  tsheg ${command} `),
    });
  },
);
