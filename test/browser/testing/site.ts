import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, createServer, preview } from 'vite';

const root = join(import.meta.dirname, '../../../packages/playground');

/** Builds the playground into a temporary folder, and serves it from a path that the build was not told of. */
export async function serveBuilt() {
  const outDir = mkdtempSync(join(tmpdir(), 'tsheg-playground-'));
  const config = { root, logLevel: 'error', build: { outDir, emptyOutDir: true } };
  await build(config);
  const server = await preview({ ...config, base: '/some/folder/', appType: 'mpa', preview: { port: 0 } });
  return {
    url: server.resolvedUrls.local[0],
    async close() {
      await server.close();
      rmSync(outDir, { recursive: true });
    },
  };
}

/** The server that `npm run playground` starts. */
export async function serveSources() {
  const server = await createServer({ root, logLevel: 'error', server: { port: 0, watch: null } });
  await server.listen();
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}
