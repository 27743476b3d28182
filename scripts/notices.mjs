import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(?:licen[cs]e|copying|notice|third.party)/i;
const RULE = '-'.repeat(80);

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => entry.name);
  if (files.length === 0) throw new Error(`${name} has no licence file to ship with its code or data.`);
  const texts = files.sort().map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${RULE}\n${name} ${version} (${license})\n${RULE}`, ...texts].join('\n\n');
}

/** Writes `THIRD-PARTY-NOTICES` into `target`, from the licence files of the npm packages in `folders`, if any. */
export function writeNotices(target, folders) {
  if (folders.length === 0) return;
  const notices = [...new Set(folders)].map(noticeOf).sort();
  const text = ['This package holds parts of the following, under their own terms.', ...notices].join('\n\n');
  mkdirSync(target, { recursive: true });
  writeFileSync(join(target, 'THIRD-PARTY-NOTICES'), `${text}\n`);
}

/**
 * An esbuild plugin that credits every npm package of which some code is in the bundle.
 * @returns {NonNullable<import('tsup').Options['esbuildPlugins']>[number]}
 */
export function bundledNotices(dist) {
  return {
    name: 'notices',
    setup(build) {
      build.onEnd(({ metafile }) => {
        const folders = Object.values(metafile?.outputs ?? {})
          .flatMap(({ inputs }) => Object.entries(inputs))
          .flatMap(([file, { bytesInOutput }]) => (bytesInOutput > 0 && PACKAGE_FOLDER.exec(file)) || []);
        writeNotices(dist, folders);
      });
    },
  };
}
