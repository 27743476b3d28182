// Installs the workspace with a pinned pnpm, so that a clone needs only Node and npm.
import { execSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, unlessFresh } from './stamp.mjs';

const INSTALL =
  'npx --yes --loglevel=error pnpm@10.34.9 install --loglevel=warn --frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false';

// Standard input and output belong to the command that `npm start` runs next.
await unlessFresh('install', { inputs: ['pnpm-lock.yaml'], outputs: ['node_modules/.pnpm'] }, () => {
  // pnpm links the command before the build has made it, and complains if there is no file to link.
  mkdirSync(join(root, 'packages/cli/dist'), { recursive: true });
  writeFileSync(join(root, 'packages/cli/dist/bin.js'), '', { flag: 'a' });
  execSync(INSTALL, { cwd: root, stdio: ['ignore', 2, 2] });
});
