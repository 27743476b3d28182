import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createSegmenter } from 'tsheg';
import { train, withModel } from 'tsheg/train';
import { afterAll, expect, test, vi } from 'vitest';
import { commonWords } from './papers/roy.js';
import { RECIPES } from './recipes.js';
import { openRecipe, readTraining } from './sources.js';
import { writeCorpora } from './testing/corpora.js';

// Indexing the real dictionaries takes seconds for each model, so the open recipe gets a few words.
vi.mock('node:fs', async (original) => {
  const fs = await original();
  const isDictionary = (file) => /dictionaries[\\/](?:jieba|cedict)\.txt$/.test(file);
  return {
    ...fs,
    readFileSync: (file, ...rest) =>
      isDictionary(file) ? '我们\n喜欢\n学习\n学生' : fs.readFileSync(file, ...rest),
  };
});

const root = mkdtempSync(join(tmpdir(), 'tsheg-reproduce-'));
writeCorpora(root);
afterAll(() => rmSync(root, { recursive: true }));

const recipe = (id) => RECIPES.find((one) => one.id === id);
const column = ({ rows }, head) => rows.slice(1).map((row) => Number(row[rows[0].indexOf(head)]));

test.each([
  'le-ho',
  'roy-mm-plus',
  'jacobs-wong-closed',
  'jacobs-wong-open',
  'li-maxent',
  'li-hybrid',
  'punkt',
])('%s gets its small corpus right', (id) => expect(recipe(id).f1(root)).toBeCloseTo(100));

test('the rules of Li et al. miss the verb that is in no list', () => {
  expect(recipe('li-rules').f1(root)).toBe(40);
  const [sets, modes] = recipe('li-hybrid').findings(root);
  expect(
    sets.rows
      .slice(1)
      .map(([name]) => name)
      .sort(),
  ).toEqual([...'ABCDEF']);
  expect(modes.conclusions[0]).toBe('Maxent beats rules: holds.');
});

test("Lê and Hồ's model beats a cut at every mark, and cannot cut where there is none", () => {
  const [curve, layouts] = recipe('le-ho').findings(root);
  expect(column(curve, 'F1')[0]).toBeLessThan(70);
  expect(column(layouts, 'R')).toEqual([100, 60]);
});

test("Roy's lists each add words, and MM+ settles the overlap", () => {
  expect(commonWords([...'abcde'], [...'xbdce'])).toBe(3);
  const scores = column(recipe('roy-mm-plus').findings(root)[0], 'Every token');
  expect(scores).toEqual([69.23, 80, 91.67, 100]);
  expect(recipe('roy-mm').f1(root)).toBeCloseTo(scores[2], 1);
});

test("each of Jacobs and Wong's switches trains and decodes", () => {
  expect(column(recipe('jacobs-wong-open').findings(root)[0], 'F1')).toEqual(Array(8).fill(100));
});

test('Simplified folding lets their model read Traditional text', () => {
  const pack = openRecipe('zh', 'jacobs-wong-open');
  const model = train(pack, readTraining(root, pack, 'words'), { level: 'words' });
  const segmenter = createSegmenter(withModel(pack, 'words', model));
  const odds = (text) => segmenter.explain(text, 'words').map(({ probability }) => probability);
  expect(odds('我們喜歡學習')).toEqual(odds('我们喜欢学习'));
});

test('an edit that no longer fits its recipe is an error', () => {
  expect(() => openRecipe('vi', 'punkt', { edits: [[/no such line/, '']] })).toThrow(/Nothing in the recipe/);
});

const reproduce = (corpora, ...args) =>
  spawnSync(process.execPath, ['--import', 'tsx', join(import.meta.dirname, 'main.ts'), ...args], {
    env: { ...process.env, TSHEG_CORPORA: corpora },
    encoding: 'utf8',
  });

test('--json prints only the array', () => {
  const { stdout, status } = reproduce(root, '--json', 'punkt', 'le-ho');
  expect(JSON.parse(stdout)).toEqual([
    { id: 'le-ho', f1: 100, published: 93.7 },
    { id: 'punkt', f1: 100, published: null },
  ]);
  expect(status).toBe(0);
});

test('a missing corpus is named with its source, and an unknown recipe with the known ones', () => {
  const missing = reproduce(join(root, 'nowhere'), 'roy-mm');
  expect([missing.status, missing.stdout]).toEqual([1, '']);
  expect(missing.stderr).toMatch(/vnlocations\.txt is missing\. It comes from github\.com\/roy-a/);
  expect(reproduce(root, 'roy')).toMatchObject({ status: 2, stderr: expect.stringContaining('roy-mm-plus') });
});
