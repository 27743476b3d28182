import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { TshegError } from '@tsheg/core';
import { writeAtomically } from '../files/write.js';
import { findPack } from '../packs/find.js';
import { modelsOf } from '../packs/folder.js';
import { importBuilt } from '../packs/load.js';
import { starterFiles } from '../packs/starter.js';

type Files = Map<string, string | Uint8Array>;

/** A copy is data alone: nothing built, no code, and none of the original's identity. */
const NOT_COPIED =
  /^(?:\.|(?:dist|node_modules|recipes|replaced|testing|package(?:-lock)?\.json|README\.md)$)|\.(?:[cm]?[jt]s|tgz)$/;
const PUBLISHED = ['dist', '*.yaml', 'lists', 'dictionaries', 'NOTICE'];

function pathsIn(root: string, folder = ''): string[] {
  return readdirSync(join(root, folder))
    .filter((name) => !NOT_COPIED.test(name))
    .flatMap((name) =>
      statSync(join(root, folder, name)).isDirectory() ? pathsIn(root, `${folder}${name}/`) : folder + name,
    );
}

async function copyOf(lang: string): Promise<{ files: Files; license?: string }> {
  const found = findPack(lang);
  const built = await importBuilt(found);
  const files: Files = built ? modelsOf(built, found.folder) : new Map();
  for (const path of pathsIn(found.folder)) files.set(path, readFileSync(join(found.folder, path)));
  const manifest = join(found.folder, 'package.json');
  return {
    files,
    license: existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')).license : undefined,
  };
}

function manifestFor(name: string, files: Files, license: string | undefined): string {
  // The models are published inside dist/.
  const others = [...files.keys()]
    .map((path) => path.split('/')[0])
    .filter((top) => !/^models$|\.yaml$/.test(top));
  const manifest = {
    name,
    version: '0.1.0',
    description: 'A language pack for tsheg',
    license,
    type: 'module',
    sideEffects: false,
    exports: {
      '.': './dist/index.js',
      './sentences': './dist/sentences.js',
      './package.json': './package.json',
    },
    files: [...new Set([...PUBLISHED, ...others])],
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

const packageNameFor = (folder: string): string =>
  basename(resolve(folder))
    .normalize('NFD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .match(/[a-z\d]+/g)
    ?.join('-') ?? 'tsheg-pack';

export async function init(folder: string, { from }: { from?: string }): Promise<void> {
  const name = packageNameFor(folder);
  const { files, license } =
    from === undefined ? { files: starterFiles(name), license: undefined } : await copyOf(from);
  files.set('package.json', manifestFor(name, files, license));
  const taken = [...files.keys()].map((path) => join(folder, path)).find(existsSync);
  if (taken)
    throw new TshegError('input', 'This exists already, so nothing was written. Name a new folder.', {
      file: taken,
    });
  for (const [path, content] of files) writeAtomically(join(folder, path), content);
  console.error(`Made ${folder}. Edit its YAML and lists, then use it with --lang ${folder}`);
}
