// Runs every ```js block of the manual as a module of its own, against the built packages.
// A ```ts block is a fragment, and is not run.
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { emptyProject, ROOT, run } from '../packaging/testing/project.js';
import { snippetsOf, withAssertions } from './testing/snippets.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const inside = (folder) => readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`);
const exists = (path) => existsSync(join(ROOT, path));

const packages = ['.', ...inside('packages'), ...inside('languages')];
const pages = [...packages.map((folder) => join(folder, 'README.md')), ...inside('docs')].filter(
  (page) => page.endsWith('.md') && exists(page),
);
const snippets = pages.flatMap((page) => snippetsOf(read(page)).map((snippet) => ({ page, ...snippet })));

/** A document of the reader's corpus, which snippets call gold.jsonl. */
const GOLD = { text: 'ཆར་པ་བབས་ནས། ང་ནང་ལ་བསྡད། མོ་ཕྱིན།', sentences: ['ཆར་པ་བབས་ནས། ང་ནང་ལ་བསྡད།', 'མོ་ཕྱིན།'] };

const project = emptyProject();

beforeAll(() => {
  const libraries = Object.keys(JSON.parse(read('test/package.json')).devDependencies);
  const links = new Map([
    ...libraries.map((name) => [name, `test/node_modules/${name}`]),
    ...packages.map((folder) => [JSON.parse(read(`${folder}/package.json`)).name, folder]),
  ]);
  for (const [name, folder] of links) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, folder), link, 'junction');
  }
  writeFileSync(join(project, 'gold.jsonl'), `${JSON.stringify(GOLD)}\n`.repeat(6));
});

function runSnippet(code, extension = 'mjs') {
  writeFileSync(join(project, `snippet.${extension}`), withAssertions(code));
  return run(project, process.execPath, `snippet.${extension}`);
}

it.each(snippets)('$page:$line runs, and gives the results that it shows', ({ code, extension }) =>
  runSnippet(code, extension),
);

describe('the check itself', () => {
  it('finds the snippets', () => {
    expect(snippetsOf('a\n```js\n1;\n```\n```ts\n2;\n```\n')).toEqual([
      { line: 3, code: '1;\n', extension: 'mjs' },
    ]);
    expect(snippets.length).toBeGreaterThan(0);
  });

  it.each([
    ['1 + 1; // → 3', /2 !== 3/],
    ['const sum = 1 + 1; // → 3', /2 !== 3/],
    ['console.log([1, 2]);\n// → [1,\n//    3]', /deep-equal/],
    ['if (false) 1; // → 1', /not checked/],
    ['// → 1', /not checked/],
  ])('fails %j', (code, message) => expect(runSnippet(code)).rejects.toThrow(message));
});
