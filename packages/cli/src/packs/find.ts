import { existsSync, readdirSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { TshegError } from '@tsheg/core';
import { unknownName } from '@tsheg/core/internal';
import { CLI_ROOT } from '../files/own-folder.js';

const SCOPE = '@tsheg';
const PREFIX = 'lang-';

export interface FoundPack {
  readonly folder: string;
  /** Found by code or package name. Only such a pack's built code is run; a plain folder is read as data. */
  readonly installed: boolean;
}

const isPack = (folder: string): boolean => existsSync(join(folder, 'pack.yaml'));

/** Where Node would look for a package from `folder`. */
function moduleFolders(folder: string): string[] {
  const above = dirname(folder) === folder ? [] : moduleFolders(dirname(folder));
  return [join(folder, 'node_modules'), ...above];
}

/** Every pack that has a code, nearest first: the working folder's, then those that came with the CLI. */
function packsByCode(): Map<string, string> {
  const shelves = [
    ...moduleFolders(process.cwd()).map((modules) => [join(modules, SCOPE), PREFIX]),
    [resolve(CLI_ROOT, '..'), PREFIX],
    [resolve(CLI_ROOT, '../../languages'), ''],
    ...moduleFolders(resolve(CLI_ROOT)).map((modules) => [join(modules, SCOPE), PREFIX]),
  ];
  const packs = new Map<string, string>();
  for (const [shelf, prefix] of shelves) {
    for (const name of existsSync(shelf) ? readdirSync(shelf) : []) {
      const code = name.slice(prefix.length);
      if (name.startsWith(prefix) && !packs.has(code) && isPack(join(shelf, name)))
        packs.set(code, join(shelf, name));
    }
  }
  return packs;
}

function notInstalled(lang: string, codes: string[]): TshegError {
  const isCode = /^[a-z]{2,3}(?:-[A-Z]\w+)?$/i.test(lang);
  const name = isCode ? `${SCOPE}/${PREFIX}${lang}` : lang;
  const tarball = `${name.replace('@', '').replace('/', '-')}-VERSION.tgz`;
  const problem = codes.length
    ? unknownName('language', lang, codes.sort())
    : `Unknown language "${lang}". No pack is installed.`;
  const fix = `To install ${name}, run "npm pack" in its folder, then here: npm install path/to/${tarball}`;
  return new TshegError('option', `${problem}\n${fix}`);
}

function notAPack(folder: string): TshegError {
  const problem = existsSync(folder) ? 'has no pack.yaml' : 'does not exist';
  return new TshegError('option', `The pack folder "${folder}" ${problem}. "tsheg init" makes a pack.`);
}

/** Finds what `--lang` names: a pack folder, else a code, else a package. */
export function findPack(lang: string): FoundPack {
  if (lang && isPack(lang)) return { folder: lang, installed: false };
  if (isAbsolute(lang) || /^(?:\.|$)|^[^@].*[\\/]/.test(lang)) throw notAPack(lang);
  const byCode = packsByCode();
  const folder =
    byCode.get(lang.replace(`${SCOPE}/${PREFIX}`, '')) ??
    [...moduleFolders(process.cwd()), ...moduleFolders(resolve(CLI_ROOT))]
      .map((modules) => join(modules, lang))
      .find(isPack);
  if (!folder) throw existsSync(lang) ? notAPack(lang) : notInstalled(lang, [...byCode.keys()]);
  return { folder, installed: true };
}
