import { defineConfig, type Options } from 'tsup';

/** Each package bundles all that it uses, so that installing one fetches nothing else. */
function bundle(name: string, entries: string[], options: Options = {}): Options {
  return {
    entry: Object.fromEntries(entries.map((entry) => [entry, `packages/${name}/src/${entry}.ts`])),
    outDir: `packages/${name}/dist`,
    format: 'esm',
    target: 'es2022',
    platform: 'neutral',
    noExternal: [/^(?!node:)/],
    loader: { '.yaml': 'text' },
    dts: true,
    clean: true,
    silent: true,
    ...options,
  };
}

/** The CommonJS libraries in the bundle `require` Node's own modules. */
const REQUIRE = `import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);`;

export default defineConfig([
  bundle('core', ['index', 'compile', 'chunks']),
  bundle('train', ['index']),
  bundle('cli', ['bin', 'worker'], { platform: 'node', dts: false, banner: { js: REQUIRE } }),
]);
