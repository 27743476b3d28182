import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { scratch, tsheg } from './tsheg.js';

const LINES = ['我们 喜欢 学习 中文 。', '他 在 图书馆 看书 ， 不 回家 。', '今天 下雨 了 。'];
const RAW = '今天下雨了。我们都没有出门，在家里看书。\n他去了图书馆。晚上才回来。\n';

test('a word corpus is scored for words however it was saved, and the command says how it was read', () => {
  const table = ['id\tText', ...LINES.map((line, i) => `${i}\t${line}`)].join('\r\n');
  const cwd = scratch({
    'spaced.txt': LINES.join('\n'),
    'slashed.txt': LINES.join('\n').replaceAll(' ', '/ '),
    'tsv.txt': iconv.encode(table, 'utf-16le', { addBOM: true }),
  });
  const scores = ['spaced', 'slashed', 'tsv'].map((format) => {
    const { stdout, stderr } = tsheg(`evaluate ${format}.txt -l zh --json`, { cwd });
    expect(stderr).toContain(`Reading ${format}.txt: format ${format}, level words`);
    return JSON.parse(stdout);
  });
  expect(scores).toEqual(Array(3).fill(scores[0]));
});

test.each([
  'evaluate raw.txt -l zh',
  'compare raw.txt -l zh --level words',
  'train raw.txt -l ./toy --level sentences',
])('%s refuses raw text', (line) => {
  const cwd = scratch({
    'raw.txt': RAW,
    'toy/pack.yaml': 'code: xx\nname: Toy',
    'toy/sentences.yaml': 'candidates: 。\ntemplates: { Last: text(-1) }',
  });
  expect(tsheg(line, { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('raw.txt: This looks like unlabelled raw text'),
  });
});

test.each(['zh-CN', 'zh_CN.UTF-8', 'ZH-hant-TW'])('--lang %s finds its language', (lang) => {
  expect(tsheg(`sentences -l ${lang}`, { input: '下雨了。走吧。' }).stdout).toBe('下雨了。\n走吧。\n');
});

test.each([
  ['vi-news', 'Unknown language "vi-news"'],
  ['th-TH', '@tsheg/lang-th,'],
])('--lang %s finds none', (lang, message) => {
  expect(tsheg(`words -l ${lang}`)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test('user words may be written as they are printed', () => {
  const cwd = scratch({ 'own.txt': 'học_máy_sâu\nlup lap,5,n\n' });
  const { stdout } = tsheg('words -l vi-VN --user-words own.txt', { cwd, input: 'học máy sâu và lup lap' });
  expect(stdout).toBe('học_máy_sâu và lup_lap\n');
});

test('check names a rule that can hang, and still passes the pack', () => {
  const cwd = scratch({
    'toy/pack.yaml': 'code: xx\nname: Toy',
    'toy/sentences.yaml':
      "candidates: x\nrules: [{ name: label, after: '( \\p{L}+ \\s? )+ :', boundary: true }]",
  });
  expect(tsheg('check ./toy', { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/warning: .*sentences\.yaml: "after" of the rule "label" can backtrack/),
  });
});

test.each(['vi', 'bo', 'zh'])('check has no warning for %s', (code) => {
  const { stdout, stderr } = tsheg(`check ${code}`);
  expect(stdout + stderr).toContain('valid');
  expect(stderr).not.toContain('warning');
});

test('explain spells out bidirectional controls', () => {
  const { stdout } = tsheg('explain -l zh --level words', { input: '我们\u202e喜欢\u2066中文' });
  expect(stdout).toContain('\\u{202e}');
  expect(stdout).not.toMatch(/\p{Bidi_Control}/u);
});

test('the HTML report names its pack and its corpus', () => {
  const cwd = scratch({ 'a&b.txt': LINES.join('\n') });
  tsheg('compare a&b.txt -l zh --html report.html', { cwd });
  expect(readFileSync(join(cwd, 'report.html'), 'utf8')).toMatch(
    /<dt>Pack<\/dt><dd>zh: [^<]+ \(zh\)<\/dd><dt>Corpus<\/dt><dd>a&#38;b\.txt</,
  );
});
