// npm run runtimes [-- RUNTIME…]
// Installs other JavaScript runtimes into a temporary folder, and checks that each gives Node's output.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { bundle } from './testing/bundle.js';
import { type Report, reportOf, runInProcess } from './testing/process.js';
import { nameOf, type Task, tasksFor } from './testing/tasks.js';

interface Runtime {
  /** Of its makers' npm package, which has the runtime's name. */
  readonly version: string;
  run(program: string, tasks: Task[], folder: string): Report | Promise<Report>;
}

/** No compatibility flag, so the library gets none of Node's API. */
const WORKERD_CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "job", worker = (
  modules = [(name = "job.js", esModule = embed "job.js")],
  bindings = [(name = "tasks", json = embed "tasks.json")],
  compatibilityDate = "2026-01-01",
))]);`;

async function runInWorkerd(program: string, tasks: Task[], folder: string): Promise<Report> {
  writeFileSync(join(folder, 'job.js'), await bundle('in-workerd.js'));
  writeFileSync(join(folder, 'tasks.json'), JSON.stringify(tasks));
  writeFileSync(join(folder, 'job.capnp'), WORKERD_CONFIG);
  return reportOf([program, 'test', join(folder, 'job.capnp')]);
}

const RUNTIMES: Record<string, Runtime> = {
  bun: { version: '1.5.0', run: (program, tasks) => runInProcess(tasks, [program, '--no-install']) },
  deno: { version: '2.9.6', run: (program, tasks) => runInProcess(tasks, [program, 'run', '--no-lock']) },
  workerd: { version: '1.20261211.1', run: runInWorkerd },
};

async function installAndRun(name: string, tasks: Task[]): Promise<Report> {
  const { version, run } = RUNTIMES[name];
  const folder = mkdtempSync(join(tmpdir(), `tsheg-${name}-`));
  try {
    const args = ['install', '--prefix', folder, '--no-audit', '--no-fund', `${name}@${version}`];
    execFileSync('npm', [...args, '--loglevel', 'error'], { stdio: 'pipe' });
    return await run(join(folder, 'node_modules/.bin', name), tasks, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const known = Object.keys(RUNTIMES);
const names = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = names.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`Unknown runtime "${unknown}". Known: ${known.join(', ')}.`);
  process.exit(1);
}

// Otherwise Deno asks its makers' server for a newer release.
process.env.DENO_NO_UPDATE_CHECK = '1';

const tasks = tasksFor('sentences', 'words');
const expected = runInProcess(tasks);
const printRow = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);

printRow('Runtime', 'Version', 'Kernel', 'Sentences and words');
printRow('---', '---', '---', '---');
printRow('node', process.versions.node, expected.kernel, 'the reference');
for (const name of names) {
  const { version } = RUNTIMES[name];
  try {
    const { kernel, results } = await installAndRun(name, tasks);
    const differing = tasks.filter((_, i) => !isDeepStrictEqual(results[i], expected.results[i])).map(nameOf);
    printRow(name, version, kernel, differing.length > 0 ? `differ: ${differing.join(', ')}` : 'the same');
    if (differing.length > 0) process.exitCode = 1;
  } catch (error) {
    printRow(name, version, '', 'did not run');
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
