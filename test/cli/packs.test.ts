import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, sample, scratch, tsheg } from './tsheg.js';

const record = (...sentences) => `${JSON.stringify({ text: sentences.join(' '), sentences })}\n`;

/** The two standards disagree on whether a semicolon ends a sentence. */
const TOY = {
  'toy/pack.yaml': 'code: xx\nname: Toy\nstandards: [long, short]\n',
  'toy/sentences.yaml': `candidates: '[.;]'
training: { standardPrior: 10, corpora: [{ path: long.jsonl }, { path: short.jsonl, standard: short }] }
templates:
  Mark: text(0)
`,
  'long.jsonl': record('a; b.', 'c; d.', 'e.').repeat(20),
  'short.jsonl': record('a;', 'b.', 'c;', 'd.', 'e.').repeat(20),
};

test('train learns each standard from its own corpus, as the recipe does', () => {
  const cwd = scratch(TOY);
  const model = () => readFileSync(join(cwd, 'toy/models/sentences.model'));
  expect(tsheg('check toy', { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('tsheg train'),
  });
  const { stdout, stderr } = tsheg('train long.jsonl short=short.jsonl -l toy --level sentences', { cwd });
  expect(stdout).toBe('');
  expect(stderr).toMatch(/100 sentences in 20 texts for the standard short\nFitting[\s\S]*Wrote toy/);
  expect(tsheg('sentences -l toy', { cwd, input: 'x; y. z' }).stdout).toBe('x; y.\nz\n');
  expect(tsheg('sentences -l toy --standard short', { cwd, input: 'x; y. z' }).stdout).toBe('x;\ny.\nz\n');

  const first = model();
  writeFileSync(join(cwd, 'toy/models/sentences.model'), 'damaged');
  expect(tsheg('train -l toy --level sentences', { cwd, env: { TSHEG_CORPORA: cwd } }).status).toBe(0);
  expect(model()).toEqual(first);

  appendFileSync(join(cwd, 'toy/sentences.yaml'), '  Left: text(-1)\n');
  for (const line of ['check toy', 'build toy', 'sentences -l toy -j 2']) {
    const stale = expect.stringMatching(
      /^tsheg: toy.sentences.yaml:3: .*older than its templates \(added Left\)/,
    );
    expect(tsheg(line, { cwd, input: '' })).toMatchObject({ status: 1, stderr: stale });
  }
});

test.each([
  ['train long.jsonl -l vi --level sentences', 2, /tsheg init my-pack --from vi/],
  ['train -l toy --level sentences', 2, /--corpora DIR/],
  ['train -l toy --level sentences --corpora toy', 1, /long.jsonl is missing/],
  ['train long.jsonl -l toy --level words', 1, /has no words.yaml/],
  [
    'train toy/pack.yaml -l toy --level sentences --corpus-format jsonl',
    1,
    /pack.yaml:1: This line is not JSON/,
  ],
])('"%s" exits %i and writes no model', (line, status, message) => {
  const cwd = scratch(TOY);
  expect(tsheg(line, { cwd })).toMatchObject({ status, stderr: expect.stringMatching(message) });
  expect(existsSync(join(cwd, 'toy/models'))).toBe(false);
});

test('init copies an installed pack, whose models are only in its built form', () => {
  const cwd = scratch();
  const original = join(ROOT, 'languages/vi');
  const filter = (path) => !/(?:models|recipes|node_modules)$/.test(path);
  cpSync(original, join(cwd, 'node_modules/@tsheg/lang-qq'), { recursive: true, filter });
  expect(tsheg('init mine --from qq', { cwd }).status).toBe(0);
  expect(readdirSync(join(cwd, 'mine'))).not.toContain('dist');
  for (const file of ['models/sentences.model', 'models/words.model', 'words.yaml', 'dictionaries/vntk.txt'])
    expect(readFileSync(join(cwd, 'mine', file)).equals(readFileSync(join(original, file))), file).toBe(true);
  const input = sample('vi');
  expect(tsheg('words -l mine', { cwd, input })).toEqual(tsheg('words -l vi', { input }));
  expect(tsheg('check qq', { cwd }).stdout).toMatch(/^qq is a valid pack/);
});

test('a pack that was saved on Windows still fits its models', () => {
  const cwd = scratch();
  tsheg('init mine --from bo', { cwd });
  for (const name of ['pack.yaml', 'sentences.yaml', 'words.yaml', 'lists/boundary.txt']) {
    const text = readFileSync(join(cwd, 'mine', name), 'utf8').normalize('NFD');
    writeFileSync(join(cwd, 'mine', name), `\ufeff${text.replaceAll('\n', '  \r\n')}`, 'utf16le');
  }
  const input = sample('bo');
  expect(tsheg('words -l mine --format conllu', { cwd, input })).toEqual(
    tsheg('words -l bo --format conllu', { input }),
  );
});

test('init never overwrites', () => {
  const cwd = scratch({ 'mine/sentences.yaml': 'my work' });
  expect(tsheg('init mine', { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('exists already'),
  });
  expect(readdirSync(join(cwd, 'mine'))).toEqual(['sentences.yaml']);
});

test('a new language works as it is, and a folder’s code is never run', () => {
  const cwd = scratch({ 'mine/dist/sentences.js': 'process.exit(9)' });
  tsheg('init mine', { cwd });
  const input = 'J. Doe paid 3.50, e.g. for tea. "Why?" Nobody knows.';
  expect(tsheg('sentences -l mine', { cwd, input }).stdout).toBe(
    'J. Doe paid 3.50, e.g. for tea.\n"Why?"\nNobody knows.\n',
  );
});

test('check tells a folder that is no pack from a pack that is not installed', () => {
  const cwd = scratch({ 'notes/todo.txt': '' });
  expect(tsheg('check notes', { cwd }).stderr).toMatch(/"notes" has no pack.yaml/);
  expect(tsheg('check @acme/lang', { cwd }).stderr).toMatch(/npm install path\/to\/acme-lang-VERSION.tgz/);
});

test('a pack that rejoins words does so within each line', () => {
  const cwd = scratch({
    'toy/pack.yaml': 'code: xx\nname: Toy',
    'toy/words.yaml': "rejoin: 3\nrules: [{ name: first, match: '^ a-b' }]",
  });
  expect(tsheg('words -l toy', { cwd, input: 'a-b c a-b\nc a-b\n' }).stdout).toBe('a-b c a-b\nc a - b\n');
});
