import { defineConfig, type Options } from 'tsup';
import { restoreConstants } from './scripts/constants.mjs';
import { bundledNotices } from './scripts/notices.mjs';
import { entriesOf, LIBRARIES } from './scripts/packages.mjs';

/**
 * Each package bundles all that it uses, so that installing one fetches nothing else. Its entries share
 * chunks, and so the caches that hold a pack's decoded model.
 */
function bundle(name: string, entry: Options['entry'], options: Options = {}): Options {
  return {
    entry,
    outDir: `packages/${name}/dist`,
    format: 'esm',
    target: 'es2022',
    platform: 'neutral',
    noExternal: [/^(?!node:)/],
    loader: { '.yaml': 'text' },
    splitting: true,
    esbuildPlugins: [bundledNotices(`packages/${name}/dist`)],
    plugins: [{ name: 'constants', renderChunk: (code) => ({ code: restoreConstants(code) }) }],
    clean: true,
    silent: true,
    ...options,
  };
}

/** The CommonJS libraries in the bundle `require` Node's own modules. */
const REQUIRE = `import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);`;

export default defineConfig([
  ...LIBRARIES.map((name) => bundle(name, entriesOf(name))),
  bundle(
    'cli',
    ['bin', 'worker', 'train-worker'].map((name) => `packages/cli/src/${name}.ts`),
    {
      platform: 'node',
      banner: { js: REQUIRE },
    },
  ),
]);
