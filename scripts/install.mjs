// Installs the workspace with a pinned pnpm, so that a clone needs only Node and npm.
import { execSync } from 'node:child_process';
import { root, unlessFresh } from './stamp.mjs';

const INSTALL =
  'npx --yes pnpm@10.34.9 install --frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false';

// Standard input and output belong to the command that `npm start` runs next.
await unlessFresh('install', { inputs: ['pnpm-lock.yaml'], outputs: ['node_modules/.pnpm'] }, () =>
  execSync(INSTALL, { cwd: root, stdio: ['ignore', 2, 2] }),
);
