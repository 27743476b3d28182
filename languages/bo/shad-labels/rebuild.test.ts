import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { passagesOf } from './passages.mjs';
import { fromClassical, fromNanhai } from './running-text.mjs';

const CLONES = ['Corpora', 'classical-tibetan-corpus'];
const corpora = resolve(process.env.TSHEG_CORPORA || join(import.meta.dirname, '../../../../shared/corpora'));
const tableOf = (name) => readFileSync(join(import.meta.dirname, `${name}-train.tsv`), 'utf8');
const rebuild = (...args) =>
  spawnSync(process.execPath, [join(import.meta.dirname, 'rebuild.mjs'), ...args], { encoding: 'utf8' });

function emptyCorpora() {
  const folder = mkdtempSync(join(tmpdir(), 'tsheg-shad-labels-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'open'));
  return folder;
}

test("restores Nanhai's tshegs and affixes", () => {
  // "My book. He went."
  expect(fromNanhai('\ufeff ང-འི དེབ ། ཁོ\r\nསོང །')).toBe('ངའི་དེབ། ཁོ་སོང་།');
});

test('cuts passages and sentences at their positions', () => {
  const lines = passagesOf('header\r\n7\ta.txt\t3\t9 12\r\n', () => fromClassical('a.\nbb cc.  d. e.'));
  expect(JSON.parse(lines)).toEqual({
    id: 7,
    source: 'a.txt',
    text: 'bb cc. d.',
    sentences: ['bb cc.', 'd.'],
  });
});

test.each([
  ['modern', 530],
  ['classical', 240],
])('the %s table holds %i passages, and no text', (name, count) => {
  const rows = tableOf(name).trimEnd().split('\n').slice(1);
  expect(rows.filter((row) => /^\d+\t[ -~]+\.txt\t\d+\t[\d ]+$/.test(row))).toHaveLength(count);
});

test('names both corpora when they are missing', () => {
  const { status, stderr } = rebuild(emptyCorpora());
  expect(status).toBe(1);
  expect(stderr).toMatch(/Esukhia\/Corpora at commit.*\n.*classical-tibetan-corpus at commit/);
  expect(rebuild().status).toBe(2);
});

test('writes nothing from a text that is not the labelled one', () => {
  const folder = emptyCorpora();
  for (const path of tableOf('classical').match(/brat\S+/g)) {
    const file = join(folder, 'open', CLONES[1], path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, 'another text');
  }
  expect(rebuild(folder).stderr).toContain('is not the one that was labelled');
  expect(existsSync(join(folder, 'open/shad-labels'))).toBe(false);
});

test.runIf(CLONES.every((clone) => existsSync(join(corpora, 'open', clone))))(
  'rebuilds both files, with the hashes of those that trained the model',
  () => {
    const folder = emptyCorpora();
    for (const clone of CLONES) symlinkSync(join(corpora, 'open', clone), join(folder, 'open', clone));
    expect(rebuild(folder).status).toBe(0);
    expect(readdirSync(join(folder, 'open/shad-labels'))).toEqual([
      'classical-train.jsonl',
      'modern-train.jsonl',
    ]);
  },
);
