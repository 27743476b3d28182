// Compiles packages/core/assembly to WebAssembly and to JavaScript. The results are committed, so that installing
// needs no compiler, and a test checks that they are current. `npm run kernel` rewrites them.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';

const core = (path) => fileURLToPath(new URL(`../packages/core/${path}`, import.meta.url));
const FLAGS = '-O3 --converge --noAssert --runtime stub --importMemory --noExportMemory';
const HEADER = '// Made from packages/core/assembly by `npm run kernel`. Do not edit.';

async function compile(flags) {
  let binary;
  const args = ['index.ts', '--baseDir', core('assembly'), '--outFile', 'kernel.wasm', ...flags.split(' ')];
  const { error, stderr } = await asc.main(args, {
    writeFile(_, content) {
      binary = content;
    },
  });
  if (error) throw new Error(stderr.toString());
  return binary;
}

/** Binaryen writes a function that takes the imports, and then a module around it, which is left out. */
function toJavaScript(binary) {
  const code = binaryen.readBinary(binary).emitAsmjs();
  return code.slice(
    code.indexOf('function asmFunc'),
    code.indexOf('\n}\n', code.indexOf('function asmFunc')) + 3,
  );
}

/** The text of each generated file, by its path. */
export async function kernelFiles() {
  const base64 = Buffer.from(await compile(`${FLAGS} --enable simd`)).toString('base64');
  const script = toJavaScript(await compile(`${FLAGS} --disable sign-extension,bulk-memory`));
  return new Map([
    [core('src/words/wasm/binary.ts'), `${HEADER}\nexport const BINARY =\n  '${base64}';\n`],
    [
      core('src/words/wasm/in-javascript.js'),
      `${HEADER}\nexport ${script.replace('asmFunc', 'instantiateFallback')}`,
    ],
  ]);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [file, text] of await kernelFiles()) writeFileSync(file, text);
}
