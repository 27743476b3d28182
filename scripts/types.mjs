// Writes the packages' .d.ts files: one pass of the compiler, with no type check, then one bundle for each
// package. Left to itself, tsup checks the whole program again for every file, which is several times slower.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'tsup';
import ts from 'typescript';
import { entriesOf, LIBRARIES } from './packages.mjs';
import { root } from './stamp.mjs';

const SCRATCH = mkdtempSync(join(tmpdir(), 'tsheg-types-'));

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(
  {
    ...config.compilerOptions,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    types: [],
    baseUrl: root,
    rootDir: root,
    outDir: SCRATCH,
  },
  root,
);
const sources = LIBRARIES.flatMap((name) => Object.values(entriesOf(name))).map((file) => join(root, file));
const { diagnostics } = ts.createProgram(sources, options).emit();
if (diagnostics.length > 0)
  throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));

const declarationOf = ([entry, source]) => [entry, join(SCRATCH, source.replace(/\.ts$/, '.d.ts'))];
for (const name of LIBRARIES) {
  await build({
    config: false,
    entry: Object.fromEntries(Object.entries(entriesOf(name)).map(declarationOf)),
    outDir: join(root, 'packages', name, 'dist'),
    format: 'esm',
    dts: { only: true, compilerOptions: { baseUrl: SCRATCH } },
    silent: true,
  });
}
rmSync(SCRATCH, { recursive: true });
