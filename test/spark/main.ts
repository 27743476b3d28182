// npm run spark
// Runs the manual's Spark command, as it is printed, on a local Spark, and compares its output with a single process's.
import { execFileSync, spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

const ROOT = join(import.meta.dirname, '../..');
const BIN = join(ROOT, 'packages/cli/dist/bin.js');
const RECORDS_IN_SHARD = 500;

/** What a line protocol might spoil: line breaks of three kinds, a tab, no text, and an open code fence. */
const TEXTS = [
  '天亮了。我们去学校。',
  '他在醫院工作。\r\n她有3.5个苹果👍',
  '',
  '“走吧！”\t她说。\u2028好。',
  '```\n代码没有结束',
];

const LOOPBACK = { SPARK_LOCAL_IP: '127.0.0.1', SPARK_LOCAL_HOSTNAME: '127.0.0.1' };
/** The `spark` that the pyspark shell defines. */
const PRELUDE = 'from pyspark.sql import SparkSession\nspark = SparkSession.builder.getOrCreate()\n';

const shardText = (shard: number): string =>
  Array.from(
    { length: RECORDS_IN_SHARD },
    (_, i) => `${JSON.stringify({ id: `${shard}-${i}`, text: TEXTS[(shard + i) % TEXTS.length] })}\n`,
  ).join('');

function sparkFolder(): string {
  const found = process.env.PATH?.split(delimiter).find((folder) => existsSync(join(folder, 'pyspark')));
  if (found) return found;
  throw new Error(
    'No pyspark is on PATH. It needs Java 17 or later. Get it with `pip install pyspark`, or with\n' +
      '`micromamba create -n spark -c conda-forge pyspark openjdk=17` and `micromamba activate spark`.',
  );
}

function manualCommand(): string {
  const manual = readFileSync(join(ROOT, 'docs/integrations.md'), 'utf8');
  const code = /^### Spark.*?^```python\n(.*?)^```/ms.exec(manual)?.[1];
  if (!code) throw new Error('docs/integrations.md has no Python block under "Spark".');
  return code;
}

/** Makes `folder` a user's: the shards in corpus/, and the command on PATH. */
function submit(folder: string, shards: readonly string[]): { status: number | null; log: string } {
  const spark = sparkFolder();
  const bin = join(folder, 'bin');
  for (const path of [bin, join(folder, 'corpus')]) mkdirSync(path, { recursive: true });
  for (const [i, text] of shards.entries()) writeFileSync(join(folder, `corpus/${i}.jsonl`), text);
  // Like the installed command, this finds Node through PATH.
  writeFileSync(join(bin, 'tsheg'), `#!/usr/bin/env node\nimport(${JSON.stringify(BIN)});\n`, {
    mode: 0o755,
  });
  writeFileSync(join(folder, 'job.py'), PRELUDE + manualCommand());
  const args = ['--master', 'local[2]', '--conf', 'spark.ui.enabled=false', 'job.py'];
  const { status, stdout, stderr, error } = spawnSync(join(spark, 'spark-submit'), args, {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    // pyspark's scripts take the first Python on PATH, which must be the one that it is installed in.
    env: { ...process.env, ...LOOPBACK, PATH: [bin, spark, process.env.PATH].join(delimiter) },
  });
  if (error) throw error;
  return { status, log: stderr + stdout };
}

/** Spark numbers its parts in the order in which it lists the shards, which the file system decides. */
const sortedLines = (text: string): string => text.split('\n').sort().join('\n');

function checkOutput(folder: string): void {
  const shards = [0, 1, 2, 3].map(shardText);
  const { status, log } = submit(folder, shards);
  if (status !== 0) throw new Error(`${log}\nThe Spark job failed.`);
  const output = join(folder, 'segmented');
  const parts = readdirSync(output).filter((name) => name.startsWith('part-'));
  const written = parts.map((name) => readFileSync(join(output, name), 'utf8')).join('');
  const args = [BIN, 'words', '--lang', 'zh', '--input', 'jsonl', '--format', 'jsonl'];
  const alone = execFileSync(process.execPath, args, { input: shards.join(''), encoding: 'utf8' });
  const records = written.match(/"words":/g)?.length;
  if (records !== shards.length * RECORDS_IN_SHARD || sortedLines(written) !== sortedLines(alone))
    throw new Error("Spark's output differs from a single process's.");
  const version = /Running Spark version (\S+)/.exec(log)?.[1] ?? '';
  console.log(
    `Spark ${version} wrote ${records} records in ${parts.length} parts, the same as a single process.`,
  );
}

function checkBadLine(folder: string): void {
  const { status, log } = submit(folder, [`${shardText(0)}{oops\n`]);
  if (status === 0 || !log.includes('PIPE_FUNCTION_EXITED'))
    throw new Error(`${log}\nA bad line should have failed the job, through the command's exit code.`);
  console.log('A bad line fails the job.');
}

const scratch = mkdtempSync(join(tmpdir(), 'tsheg-spark-'));
try {
  checkOutput(join(scratch, 'good'));
  checkBadLine(join(scratch, 'bad'));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
