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
  const [code] = subtagsOf(lang);
  const name = code ? `${SCOPE}/${PREFIX}${code}` : lang;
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

/** The subtags of a language tag or of a POSIX locale such as `zh_CN.UTF-8`; none for any other name. */
function subtagsOf(lang: string): string[] {
  const tag = lang.replace(/\.(?:utf-?8|gb\w+)$/i, '').replaceAll('_', '-');
  const match = /^[a-z]{2,3}(?:-([a-z]{4}))?(?:-(?:[a-z]{2}|\d{3}))?$/i.exec(tag);
  // "vi-news" has the shape of a tag, but is some package, and must not quietly become "vi".
  const isScript = (script: string): boolean =>
    new Intl.DisplayNames('en', { type: 'script', fallback: 'none' }).of(
      script[0].toUpperCase() + script.slice(1).toLowerCase(),
    ) !== undefined;
  return match && (!match[1] || isScript(match[1])) ? tag.toLowerCase().split('-') : [];
}

/** BCP 47 look-up: `xx-Yyyy-ZZ`, else `xx-Yyyy`, else `xx`. */
function lookUp(lang: string, byCode: ReadonlyMap<string, string>): string | undefined {
  const packs = new Map([...byCode].reverse().map(([code, folder]) => [code.toLowerCase(), folder]));
  return subtagsOf(lang)
    .map((_, i, subtags) => packs.get(subtags.slice(0, i + 1).join('-')))
    .findLast(Boolean);
}

/** Finds what `--lang` names: a pack folder, else a code, else a package, else a language tag. */
export function findPack(lang: string): FoundPack {
  if (lang && isPack(lang)) return { folder: lang, installed: false };
  if (isAbsolute(lang) || /^(?:\.|$)|^[^@].*[\\/]/.test(lang)) throw notAPack(lang);
  const byCode = packsByCode();
  const folder =
    byCode.get(lang.replace(`${SCOPE}/${PREFIX}`, '')) ??
    [...moduleFolders(process.cwd()), ...moduleFolders(resolve(CLI_ROOT))]
      .map((modules) => join(modules, lang))
      .find(isPack) ??
    (existsSync(lang) ? undefined : lookUp(lang, byCode));
  if (!folder) throw existsSync(lang) ? notAPack(lang) : notInstalled(lang, [...byCode.keys()]);
  return { folder, installed: true };
}
