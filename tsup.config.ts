import { defineConfig, type Options } from 'tsup';
import { restoreConstants } from './scripts/constants.mjs';
import { bundledNotices } from './scripts/notices.mjs';
import { entriesOf } from './scripts/packages.mjs';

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

/**
 * What one chunk takes from another is looked up at every use, in inner loops too. Counting the whole segmenter as
 * a part of every entry keeps it in one chunk.
 */
const IN_ONE_CHUNK: Options = {
  inject: ['scripts/whole-segmenter.mjs'],
  esbuildOptions(options) {
    // Else "sideEffects: false" would drop the import.
    options.ignoreAnnotations = true;
  },
};

export default defineConfig([
  bundle('core', entriesOf('core'), IN_ONE_CHUNK),
  bundle('train', entriesOf('train')),
  bundle(
    'cli',
    ['bin', 'worker', 'train-worker'].map((name) => `packages/cli/src/${name}.ts`),
    {
      platform: 'node',
      banner: { js: REQUIRE },
    },
  ),
]);
