import { defineConfig } from 'vitest/config';

const source = (name: string): string => `${import.meta.dirname}/packages/${name}/src`;

export default defineConfig({
  resolve: {
    alias: ['core', 'train'].flatMap((name) => [
      { find: new RegExp(`^@tsheg/${name}$`), replacement: `${source(name)}/index.ts` },
      { find: new RegExp(`^@tsheg/${name}/`), replacement: `${source(name)}/` },
    ]),
  },
  test: {
    include: ['{packages,languages,test}/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // XRegExp's ES source has no "type": "module", so Node cannot load it unaided.
    server: { deps: { inline: ['xregexp'], external: [/\/dist\//] } },
  },
});
