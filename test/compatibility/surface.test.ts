// What has been published stays: every line of surface.txt must still hold. Additions pass, and
// `npm run surface` records them. It never drops a line.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { createProgram } from '../../packages/cli/src/program/program.js';

const ROOT = join(import.meta.dirname, '../..');
const RECORD = join(import.meta.dirname, 'surface.txt');
const PACKAGES = ['.', 'packages/core', 'packages/train', 'languages/vi', 'languages/bo', 'languages/zh'];

const entries = PACKAGES.flatMap((folder) => {
  const { name, exports } = JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
  return Object.entries(exports)
    .filter(([, file]) => file.endsWith('.js'))
    .map(([path, file]) => ({ entry: name + path.slice(1), file: join(ROOT, folder, file) }));
});

async function values() {
  const lines = [];
  for (const { entry, file } of entries) {
    for (const name of Object.keys(await import(file))) lines.push(`value ${entry} ${name}`);
  }
  return lines;
}

/** Each exported type. The umbrella's entries are the same files, and there the members are listed too. */
function types() {
  const declarations = entries.map(({ file }) => file.replace(/js$/, 'd.ts'));
  const program = ts.createProgram(declarations, { strict: true, lib: ['lib.es2022.d.ts'], types: [] });
  const checker = program.getTypeChecker();
  const isOurs = ({ declarations: places = [] }) =>
    !places.some((place) => program.isSourceFileDefaultLibrary(place.getSourceFile()));
  const membersOf = (type) =>
    type.isUnion()
      ? type.types.filter((part) => part.isStringLiteral()).map(({ value }) => `'${value}'`)
      : type
          .getProperties()
          .filter(isOurs)
          .map(({ name }) => name);

  return entries.flatMap(({ entry }, i) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(declarations[i])))
      .flatMap((exported) => {
        const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
        if (!(symbol.flags & ts.SymbolFlags.Type)) return [];
        const line = `type ${entry} ${exported.name}`;
        const members = entry.startsWith('@') ? [] : membersOf(checker.getDeclaredTypeOfSymbol(symbol));
        return [line, ...members.map((member) => `${line} ${member}`)];
      }),
  );
}

function commands(command, path = 'command') {
  const line = `${path} ${command.name()}`;
  const flags = command.options.flatMap(({ short, long, argChoices = [] }) =>
    [short, long, ...argChoices.map((choice) => `${long} ${choice}`)].filter(Boolean),
  );
  return [
    line,
    ...flags.map((flag) => `${line} ${flag}`),
    ...command.commands.flatMap((below) => commands(below, line)),
  ];
}

it('keeps every entry, export, command and flag that it has had', async () => {
  const recorded = readFileSync(RECORD, 'utf8').trim().split('\n');
  const present = new Set([...(await values()), ...types(), ...commands(createProgram())]);
  if (import.meta.env.MODE === 'record') {
    writeFileSync(RECORD, `${[...new Set([...recorded, ...present])].sort().join('\n')}\n`);
  }
  expect(recorded.filter((line) => !present.has(line))).toEqual([]);
});
