// npm run reproduce -- [--json] [ID…]: runs the papers' recipes, and prints our figures beside theirs.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { percent } from '../../packages/cli/src/report/cells.js';
import { textTable } from '../../packages/cli/src/report/text.js';
import type { Finding, Recipe } from './recipe.js';
import { RECIPES } from './recipes.js';

const root = resolve(process.env.TSHEG_CORPORA || resolve(import.meta.dirname, '../../../shared/corpora'));

function readArguments(): { json: boolean; recipes: readonly Recipe[] } {
  try {
    const { values, positionals } = parseArgs({
      options: { json: { type: 'boolean' } },
      allowPositionals: true,
    });
    const unknown = positionals.find((id) => !RECIPES.some((recipe) => recipe.id === id));
    if (unknown !== undefined) throw new Error(`There is no recipe "${unknown}".`);
    const recipes = RECIPES.filter(({ id }) => positionals.length === 0 || positionals.includes(id));
    return { json: values.json ?? false, recipes };
  } catch (error) {
    console.error(`${(error as Error).message}\nUsage: npm run reproduce -- [--json] [ID…]`);
    console.error(`The recipes: ${RECIPES.map(({ id }) => id).join(', ')}.`);
    return process.exit(2);
  }
}

/** One missing corpus does not stop the other recipes. */
function attempt<T>(name: string, step: () => T): T | undefined {
  const start = performance.now();
  try {
    const result = step();
    const figure = typeof result === 'number' ? percent(result) : 'done';
    console.error(`${name}: ${figure} in ${Math.round((performance.now() - start) / 1000)} s`);
    return result;
  } catch (error) {
    console.error(`${name}: ${(error as Error).message}`);
    process.exitCode = 1;
    return undefined;
  }
}

const show = ({ title, rows, conclusions = [] }: Finding): void =>
  console.log([title, textTable(rows), ...conclusions, ''].join('\n'));

const { json, recipes } = readArguments();
console.error(`Reading corpora from ${root}. Set TSHEG_CORPORA for another folder.`);
const results = recipes.flatMap(({ id, published, data, f1: measure, findings }) => {
  const f1 = attempt(id, () => measure(root));
  if (f1 === undefined) return [];
  if (findings && !json) attempt(`${id}, other experiments`, () => findings(root))?.forEach(show);
  return [{ id, f1, published, data }];
});

if (json)
  console.log(
    JSON.stringify(
      results.map(({ id, f1, published }) => ({ id, f1, published })),
      null,
      2,
    ),
  );
else if (results.length > 0) {
  const rows = results.map(({ id, f1, published, data }) => [
    id,
    percent(f1),
    published ? percent(published) : '',
    data,
  ]);
  show({ title: 'F1, in percent', rows: [['Recipe', 'Ours', 'Published', 'Data'], ...rows] });
}
