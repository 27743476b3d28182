// Builds the packages, then each language pack with the CLI. A step whose inputs are unchanged is skipped.
import { execFileSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { writeDictionaries } from './dictionaries.mjs';
import { LIBRARIES } from './packages.mjs';
import { root, unlessFresh } from './stamp.mjs';

const CLI = 'packages/cli/dist/bin.js';
const PACKAGES = [...LIBRARIES, 'cli'];
const IGNORED = /^(?:dist|node_modules|recipes|testing)$|\.test\.ts$/;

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
  execFileSync(process.execPath, [script, ...args], { cwd: root, stdio: ['ignore', 2, 2] });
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
  },
);

for (const code of readdirSync(join(root, 'languages'))) {
  const folder = `languages/${code}`;
  const inputs = [
    ...filesIn(folder).filter((file) => !file.includes('/dictionaries/')),
    ...coreSources,
    'package.json',
  ];
  await unlessFresh(`language-${code}`, { inputs, outputs: [`${folder}/dist/index.js`] }, async () => {
    await writeDictionaries(join(root, folder));
    // `--no-packs` serves retraining, when the models may be older than their templates.
    if (process.argv.includes('--no-packs')) return false;
    run(CLI, 'build', folder);
    return true;
  });
}
