// npm run bench -- [BENCHMARK [ARGUMENT…]]
const BENCHMARKS = ['speed', 'startup', 'accuracy', 'search', 'shapes', 'scale', 'fallback'];

const [name = 'speed', ...args] = process.argv.slice(2);
try {
  if (!BENCHMARKS.includes(name))
    throw new Error(`Unknown benchmark "${name}". Known: ${BENCHMARKS.join(', ')}.`);
  await (await import(`./${name}.js`)).run(args);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}

export {};
