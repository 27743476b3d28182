// Builds the packages, then each language pack with the CLI. A step whose inputs are unchanged is skipped.
import { spawnSync } from 'node:child_process';
import { copyFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { writeDictionaries } from './dictionaries.mjs';
import { LIBRARIES } from './packages.mjs';
import { root, unlessFresh } from './stamp.mjs';

const CLI = 'packages/cli/dist/bin.js';
const PACKAGES = [...LIBRARIES, 'cli'];
const IGNORED =
  /^(?:dist|dictionaries|node_modules|recipes|replaced|corpus|fixtures|testing|LICENSE|NOTICE)$|\.test\.ts$|\.md$/;

function filesIn(folder) {
  return readdirSync(join(root, folder))
    .filter((name) => !IGNORED.test(name))
    .sort()
    .flatMap((name) =>
      statSync(join(root, folder, name)).isDirectory() ? filesIn(`${folder}/${name}`) : `${folder}/${name}`,
    );
}

// Standard input and output belong to the command that `npm start` runs next.
function run(script, ...args) {
  const { status } = spawnSync(process.execPath, [script, ...args], { cwd: root, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/** npm packs a licence only from the package's own folder. */
function copyLicence(folder) {
  copyFileSync(join(root, 'LICENSE'), join(root, folder, 'LICENSE'));
}

const coreSources = [...filesIn('packages/core/src'), ...filesIn('grammars')];
const sources = [...PACKAGES.flatMap((name) => filesIn(`packages/${name}/src`)), ...filesIn('grammars')];
const manifests = PACKAGES.map((name) => `packages/${name}/package.json`);

await unlessFresh(
  'packages',
  {
    inputs: [...sources, ...manifests, ...filesIn('scripts'), 'package.json', 'tsup.config.ts'],
    outputs: PACKAGES.map((name) => `packages/${name}/dist`),
  },
  () => {
    console.error('Building the packages');
    run('node_modules/tsup/dist/cli-default.js');
    run('scripts/types.mjs');
    for (const name of PACKAGES) copyLicence(`packages/${name}`);
  },
);

for (const code of readdirSync(join(root, 'languages'))) {
  const folder = `languages/${code}`;
  const inputs = [...filesIn(folder), ...coreSources, ...filesIn('scripts'), 'package.json'];
  await unlessFresh(`language-${code}`, { inputs, outputs: [`${folder}/dist/index.js`] }, async () => {
    await writeDictionaries(join(root, folder));
    // `--no-packs` serves retraining, when the models may be older than their templates.
    if (process.argv.includes('--no-packs')) return false;
    run(CLI, 'build', folder);
    copyLicence(folder);
    return true;
  });
}
