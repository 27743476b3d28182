import { defineConfig } from 'vite';

const source = (name: string): string => `${import.meta.dirname}/../${name}/src`;

export default defineConfig({
  // Relative addresses, so that the built page works from any folder of any site.
  base: './',
  resolve: {
    alias: ['core', 'train'].flatMap((name) => [
      { find: new RegExp(`^@tsheg/${name}$`), replacement: `${source(name)}/index.ts` },
      { find: new RegExp(`^@tsheg/${name}/`), replacement: `${source(name)}/` },
    ]),
  },
  server: { host: 'localhost' },
  // Found late, the worker's libraries would make the dev server reload the page under the user's edits.
  optimizeDeps: { entries: ['index.html', 'src/worker/main.ts'] },
  worker: { format: 'es' },
  build: { target: 'es2022', reportCompressedSize: false },
});
