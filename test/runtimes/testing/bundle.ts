import { join } from 'node:path';
import { build, type Rolldown } from 'vite';

/** A script of this folder with the library and the packs, as one minified module. */
export async function bundle(script: string): Promise<string> {
  const built = await build({
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      rolldownOptions: { input: join(import.meta.dirname, script), preserveEntrySignatures: 'strict' },
    },
  });
  return (built as Rolldown.RolldownOutput).output[0].code;
}
