import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { beforeAll, describe, expect, it } from 'vitest';
import {
  emptyProject,
  expectCommandWorks,
  expectLibraryWorks,
  expectTypesWork,
  ROOT,
  run,
  tsheg,
} from './testing/project.js';

const FOLDERS = {
  tsheg: '.',
  '@tsheg/core': './packages/core',
  '@tsheg/train': './packages/train',
  '@tsheg/cli': './packages/cli',
  '@tsheg/lang-vi': './languages/vi',
  '@tsheg/lang-bo': './languages/bo',
  '@tsheg/lang-zh': './languages/zh',
};
const NAMES = Object.keys(FOLDERS);

const shelf = emptyProject();
let packed = [];
const tarball = (name) => packed.find((found) => found.name === name);
const pathOf = (name) => join(shelf, tarball(name).filename);
const filesOf = (name) => tarball(name).files.map(({ path }) => path);

beforeAll(async () => {
  const flags = ['--json', '--ignore-scripts', '--pack-destination', shelf];
  packed = JSON.parse(await run(ROOT, 'npm', 'pack', ...flags, ...Object.values(FOLDERS)));
});

/** With no network and an empty cache, so that an install which needs anything else fails. */
const install = (project, ...names) =>
  run(project, 'npm', 'install', '--offline', '--cache', join(project, 'cache'), ...names.map(pathOf));

describe.each(NAMES)('the tarball of %s', (name) => {
  it('has a README and the licence, and nothing that only a developer needs', () => {
    expect(filesOf(name)).toEqual(expect.arrayContaining(['README.md', 'LICENSE']));
    expect(
      filesOf(name).filter((file) => /(?:^|\/)(?:src|models|recipes|node_modules)\//.test(file)),
    ).toEqual([]);
  });

  it('has no dependency and no install script', () => {
    const manifest = JSON.parse(readFileSync(join(ROOT, FOLDERS[name], 'package.json'), 'utf8'));
    const keys = Object.keys({ ...manifest, ...manifest.scripts });
    expect(keys.filter((key) => /^(?!dev).*dependencies$|install$/i.test(key))).toEqual([]);
  });

  it('is clean under publint', async () => {
    const { buffer } = new Uint8Array(readFileSync(pathOf(name)));
    expect((await publint({ pack: { tarball: buffer }, level: 'warning' })).messages).toEqual([]);
  });
});

it("the README's loop runs from an installed package, in an empty folder", async () => {
  const project = emptyProject();
  await install(project, 'tsheg');
  const [, loop] = /```sh\n(tsheg init .*?)```/s.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));
  const script = `PATH="$PWD/node_modules/.bin:$PATH"; unset TSHEG_CORPORA\n${loop}`;
  expect(await run(project, 'sh', '-ec', script)).toMatch(/model-labelled.*\nrules .*\nmaxent .*\nhybrid /s);
  expect(readFileSync(join(project, 'my-bo/sentences.yaml'), 'utf8')).toContain('\nuse: E\n');
  const words = (folder) => readFileSync(join(folder, 'models/words.model'));
  expect(words(join(project, 'my-bo')).equals(words(join(ROOT, 'languages/bo')))).toBe(true);
});

it("the README's links lead to files of the package", () => {
  const links = readFileSync(join(ROOT, 'README.md'), 'utf8').matchAll(/\]\((?!http)([^)#]+)/g);
  expect(filesOf('tsheg')).toEqual(expect.arrayContaining([...links].map(([, path]) => path)));
});

it.each(NAMES.filter((name) => name !== '@tsheg/cli'))('%s is clean under attw', async (name) => {
  const attw = join(ROOT, 'test/node_modules/.bin/attw');
  const report = await run(shelf, attw, pathOf(name), '--profile', 'esm-only', '--no-definitely-typed');
  expect(report).toContain(`${name} v`);
});

it.each([
  ['vi', 3e6],
  ['bo', 3e6],
  ['zh', 5e6],
])('the tarball of the %s pack is under %i bytes', (code, most) => {
  expect(tarball(`@tsheg/lang-${code}`).size).toBeLessThan(most);
});

it("the umbrella has all that the other packages have, with every third party's notice", () => {
  const parts = NAMES.slice(1).flatMap((name) =>
    filesOf(name)
      .filter((file) => !['package.json', 'README.md', 'LICENSE'].includes(file))
      .map((file) => `${FOLDERS[name].slice(2)}/${file}`),
  );
  expect(filesOf('tsheg')).toEqual(expect.arrayContaining(parts));
  expect(parts.filter((file) => file.includes('NOTICE')).sort()).toEqual([
    'languages/bo/NOTICE',
    'languages/vi/NOTICE',
    'languages/vi/dictionaries/THIRD-PARTY-NOTICES',
    'languages/zh/NOTICE',
    'languages/zh/dictionaries/THIRD-PARTY-NOTICES',
    'packages/cli/dist/THIRD-PARTY-NOTICES',
    'packages/core/dist/THIRD-PARTY-NOTICES',
    'packages/train/dist/THIRD-PARTY-NOTICES',
  ]);
});

describe('core and one pack, installed', () => {
  const project = emptyProject();
  beforeAll(() => install(project, '@tsheg/core', '@tsheg/lang-vi'));

  it('work through import and require', () => expectLibraryWorks(project, '@tsheg/core', '@tsheg/lang-vi'));
  it('have types', () => expectTypesWork(project, '@tsheg/core', '@tsheg/lang-vi'));
});

describe('the CLI and one pack, installed', () => {
  const project = emptyProject();
  beforeAll(() => install(project, '@tsheg/cli', '@tsheg/lang-vi'));

  it('segment a file', () => expectCommandWorks(project));

  it('give the command that installs another pack', async () => {
    await expect(tsheg(project, 'words', 'package.json', '--lang', 'zh')).rejects.toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/npm install .*tsheg-lang-zh/),
    });
  });
});
