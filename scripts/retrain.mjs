// Retrains the shipped models from their packs' recipes: npm run retrain -- [LANGUAGE…] [LEVEL…]
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from './stamp.mjs';

const LEVELS = ['sentences', 'words'];
const codes = readdirSync(join(root, 'languages'));
const corpora = resolve(
  process.env.INIT_CWD ?? '.',
  process.env.TSHEG_CORPORA || join(root, '../shared/corpora'),
);
const args = process.argv.slice(2);

function stop(message, exitCode) {
  console.error(message);
  process.exit(exitCode);
}

/** Those of `all` that the arguments name, or all of them if they name none. */
const chosen = (all) =>
  all.some((name) => args.includes(name)) ? all.filter((name) => args.includes(name)) : all;

const known = [...codes, ...LEVELS];
const unknown = args.find((name) => !known.includes(name));
if (unknown) stop(`Unknown language or level "${unknown}". Known: ${known.join(', ')}.`, 2);
if (!existsSync(corpora)) stop(`The corpus folder ${corpora} does not exist. Set TSHEG_CORPORA to yours.`, 1);

for (const code of chosen(codes)) {
  for (const level of chosen(LEVELS)) {
    const folder = `languages/${code}`;
    if (!existsSync(join(root, folder, `${level}.yaml`))) continue;
    console.error(`\n${code} ${level}`);
    const command = [
      'packages/cli/dist/bin.js',
      'train',
      '--lang',
      folder,
      '--level',
      level,
      '--corpora',
      corpora,
    ];
    const { status } = spawnSync(process.execPath, command, { cwd: root, stdio: 'inherit' });
    if (status !== 0) stop(`Training the ${code} ${level} model failed.`, 1);
  }
}
console.error('\nRun "npm run build" to put the new models into the built packs.');
