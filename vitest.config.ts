import { availableParallelism } from 'node:os';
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
    // Vitest would leave one of two cores idle.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // XRegExp's ES source has no "type": "module", so Node cannot load it unaided.
    server: { deps: { inline: ['xregexp'], external: [/\/dist\//] } },
  },
});
