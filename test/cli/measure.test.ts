import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch, tsheg } from './tsheg.js';

const record = (...sentences) => `${JSON.stringify({ text: sentences.join(' '), sentences })}\n`;

/** The rules know "mr" and not "dr". The pack has no model. */
const FILES = {
  'toy/pack.yaml': 'code: xx\nname: Toy\n',
  'toy/titles.txt': 'mr\n',
  'toy/sentences.yaml': `candidates: '\\.'
abbreviations: titles.txt
rules: [{ name: title, token: -1, in: abbreviations, boundary: false }]
templates: { Last: text(-1), Mark: text(0) }
training: { prior: 10 }
`,
  'gold.jsonl': record('mr. a ran.', 'dr. b sat.', 'all slept.').repeat(10),
};

function inToy(files = {}) {
  const cwd = scratch({ ...FILES, ...files });
  return { cwd, run: (line) => tsheg(`${line} --lang ./toy`, { cwd }) };
}

test('evaluate prints scores, folds and a curve, and leaves the pack alone', () => {
  const { cwd, run } = inToy();
  expect(run('evaluate gold.jsonl --mode rules').stdout).toMatch(
    /span +50\.00 +66\.67 +57\.14\nboundary +66\.67 +100\.00 +80\.00/,
  );
  const { span, folds, curve } = JSON.parse(run('evaluate gold.jsonl --folds 2 --sizes 3,9 --json').stdout);
  expect([span.f1, folds.length, curve.map(({ size }) => size)]).toEqual([100, 2, [3, 9, 15]]);
  expect(readdirSync(join(cwd, 'toy'))).not.toContain('models');
});

test('evaluate gives OOV scores for words', () => {
  const { run } = inToy({ 'toy/words.yaml': '{}', 'words.txt': 'aa bb_cc dd\n', 'known.txt': 'aa\r\n' });
  expect(run('evaluate words.txt --level words --mode rules --known-words known.txt').stdout).toContain(
    'OOV rate 66.67, OOV recall 50.00, IV recall 100.00',
  );
});

test('compare shows the modes, the rules and the errors, and warns of training on the gold', () => {
  const { stdout, stderr } = inToy().run('compare gold.jsonl --train gold.jsonl --worst 1');
  expect(stdout).toMatch(/^hybrid +(100\.00 +){6}[\d,]+ +25\.0%$/m);
  expect(stdout).toMatch(/^otherwise +rules +30 +20 +10 +66\.67$/m);
  expect(stdout).toContain(
    'mr. a ran. dr⟦.⟧ b sat. all slept.\n  gold: no cut   ✗ rules: cut (default otherwise)',
  );
  expect(stderr).toContain('the training corpus holds 10 gold texts');
});

test('compare --json has the three modes, and only the experiments that were asked for', () => {
  const { run } = inToy();
  const plain = JSON.parse(run('compare gold.jsonl --folds 2 --json').stdout);
  expect(Object.keys(plain)).toEqual(['rules', 'maxent', 'hybrid']);
  expect(plain.rules.boundary).toEqual({ precision: 200 / 3, recall: 100, f1: 80 });
  const { sets, ablation, hybrid } = JSON.parse(
    run('compare gold.jsonl --sets Mark,Last --ablate --json').stdout,
  );
  expect([...sets, ...ablation].map(({ name }) => name)).toEqual(['Last', 'Mark', '(all)', 'Last', 'Mark']);
  expect(hybrid.folds).toHaveLength(5);
});

test('corpus text stays text, in the report and in the terminal', () => {
  const { cwd, run } = inToy({
    'gold.jsonl': record('<img src=x> dr. \x1b[2J</p>&amp; sat.', 'end.').repeat(5),
  });
  const { stdout } = run('compare gold.jsonl --sets Last,Mark --curve --html report.html');
  const page = readFileSync(join(cwd, 'report.html'), 'utf8');
  expect(page).toContain('&#60;img src=x&#62; dr<mark>.</mark> \\u{1b}[2J&#60;/p&#62;&#38;amp;');
  expect(page).not.toMatch(/<img|<script|<link|NaN|undefined/);
  expect(page.match(/<svg/g)).toHaveLength(3);
  expect(stdout).toContain('<img src=x> dr⟦.⟧ \\u{1b}[2J</p>');
});

test('suggest writes lines that a list file takes as they are', () => {
  const { run } = inToy({
    'punkt.json': '{"abbrev_types": ["mr", "dr"]}',
    'raw.txt': `${'one more plain word '.repeat(50)}dr. dr. mr. mr.`,
  });
  expect(run('suggest gold.jsonl').stdout).toContain(
    '# Non-boundary words\ndr  # right 10 of 10, 100.0%, gain 10\n',
  );
  expect(run('suggest --from punkt punkt.json').stdout).toBe('dr\n');
  const { stdout } = run('suggest --from text raw.txt');
  expect(stdout).toMatch(/^dr {2}# 2 with a stop, 0 without, score [\d.]+\n$/);
  const mended = inToy({ 'toy/titles.txt': `mr\n${stdout}` }).run('evaluate gold.jsonl --mode rules --json');
  expect(JSON.parse(mended.stdout).span.f1).toBe(100);
});

test.each([
  ['evaluate gold.jsonl', 1, 'There is no sentences model'],
  ['evaluate gold.jsonl --folds 11', 1, '11 folds need 11 documents'],
  ['evaluate gold.jsonl --folds 1', 2, '2 or more'],
  ['compare gold.jsonl --sets Lats', 2, '"Last"'],
  ['compare gold.jsonl --html nowhere/report.html', 1, 'nowhere/report.html'],
  ['compare gold.jsonl --folds 2 --html gold.jsonl', 2, 'would replace'],
  ['suggest --from punkt gold.jsonl', 1, 'gold.jsonl: This is not JSON'],
])('%s exits with %i', (line, status, message) => {
  expect(inToy().run(line)).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) });
});
