// Compiles packages/core/assembly. The result is committed, so that installing needs no compiler, and a test
// checks that it is current. `npm run kernel` rewrites it.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const core = (path) => fileURLToPath(new URL(`../packages/core/${path}`, import.meta.url));
const FLAGS = '-O3 --converge --noAssert --runtime stub --enable simd --importMemory --noExportMemory';

/** The kernel, in base64. */
export async function compileKernel() {
  let binary;
  const args = ['index.ts', '--baseDir', core('assembly'), '--outFile', 'kernel.wasm', ...FLAGS.split(' ')];
  const { error, stderr } = await asc.main(args, {
    writeFile(_, content) {
      binary = content;
    },
  });
  if (error) throw new Error(stderr.toString());
  return Buffer.from(binary).toString('base64');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const header = '// Made from packages/core/assembly by `npm run kernel`. Do not edit.';
  writeFileSync(
    core('src/words/wasm/binary.ts'),
    `${header}\nexport const BINARY =\n  '${await compileKernel()}';\n`,
  );
}
