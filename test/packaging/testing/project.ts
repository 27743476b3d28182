import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect } from 'vitest';

export const ROOT = join(import.meta.dirname, '../../..');

// `npm test` exports its own project's folder, which a nested npm would take for the user's.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?:config_local_prefix|package_|lifecycle_)|^NODE_PATH$/.test(name),
  ),
);

/** Resolves to standard output. A failure's message holds both streams. */
export async function run(cwd, command, ...args) {
  const { stdout } = await promisify(execFile)(command, args, { cwd, env }).catch((error) => {
    error.message += error.stdout;
    throw error;
  });
  return stdout;
}

/** A user's empty project, outside the checkout. It is removed after the suite that asks for it. */
export function emptyProject() {
  const folder = mkdtempSync(join(tmpdir(), 'tsheg-project-'));
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

const TEXT = 'Trời mưa. Học sinh ở nhà.';
const SENTENCES = ['Trời mưa.', 'Học sinh ở nhà.'];

/** Segments Vietnamese through `import` and `require`. */
export async function expectLibraryWorks(project, core, pack) {
  const job = `
    const segmenter = createSegmenter(vi);
    console.log(JSON.stringify([segmenter.sentences('${TEXT}'), segmenter.words('${TEXT}')]));`;
  const scripts = {
    'job.mjs': `import { createSegmenter } from '${core}'; import vi from '${pack}'; ${job}`,
    'job.cjs': `const { createSegmenter } = require('${core}'); const vi = require('${pack}').default; ${job}`,
  };
  for (const [name, code] of Object.entries(scripts)) {
    writeFileSync(join(project, name), code);
    const printed = await run(project, process.execPath, name);
    expect(JSON.parse(printed)).toEqual([SENTENCES, expect.arrayContaining(['Học sinh'])]);
  }
}

/** Compiles a strict user's code, as ES module and as CommonJS, with the declarations checked too. */
export async function expectTypesWork(project, core, pack) {
  const code = `
    import { createSegmenter, type WordSpan } from '${core}';
    import { createChunker } from '${core}/chunks';
    import { compilePack } from '${core}/compile';
    import { createIntlSegmenter } from '${core}/intl';
    import { createTokenizer } from '${core}/search';
    import vi from '${pack}';
    import small from '${pack}/sentences';

    export const spans: WordSpan[] = createSegmenter(vi).spans('', 'words');
    export const start: number = createChunker(small, { size: 1 }).chunks('')[0].start;
    export const terms: string[] = createTokenizer(compilePack({ read: () => '' })).tokenize('');
    export const segmenter: Intl.Segmenter = new (createIntlSegmenter([vi]))('vi');
    // @ts-expect-error: the types are not just "any".
    createSegmenter(vi, { mode: 'fast' });`;
  const files = ['typed.mts', 'typed.cts'];
  for (const file of files) writeFileSync(join(project, file), code);
  const flags = '--noEmit --strict --skipDefaultLibCheck --target es2022 --module nodenext'.split(' ');
  await run(project, process.execPath, join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags, ...files);
}

export const tsheg = (project, ...args) => run(project, join(project, 'node_modules/.bin/tsheg'), ...args);

/** Segments Vietnamese with the installed pack, on worker threads, and with an editable copy of the pack. */
export async function expectCommandWorks(project) {
  writeFileSync(join(project, 'text.txt'), TEXT);
  expect(await tsheg(project, 'sentences', 'text.txt', '--lang', 'vi')).toBe(`${SENTENCES.join('\n')}\n`);
  const words = await tsheg(project, 'words', 'text.txt', '--lang', 'vi', '--jobs', '2');
  expect(words).toContain('Học_sinh');
  await tsheg(project, 'init', 'copy', '--from', 'vi');
  expect(await tsheg(project, 'words', 'text.txt', '--lang', './copy')).toBe(words);
}
