// A large file and a 10 MB line through the CLI with its heap capped, checking that nothing is lost.
// npm run bench -- scale [MEGABYTES] [LANGUAGE…]
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  appendFileSync,
  closeSync,
  createReadStream,
  mkdtempSync,
  openSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { repeated, sampleOf, sizeAndLanguages } from './samples.js';

const BIN = join(import.meta.dirname, '../../packages/cli/dist/bin.js');
const HEAP = '--max-old-space-size=128';
const LONG_LINE = 10e6;
const LINES_PER_WRITE = 1000;

/** The sample's lines, numbered so that a lost, repeated or misplaced one changes the digest. */
function generate(file: string, sample: string, bytes: number): void {
  const lines = sample.trim().split('\n');
  writeFileSync(file, '');
  for (let first = 0; statSync(file).size < bytes; first += LINES_PER_WRITE) {
    const numbers = Array.from({ length: LINES_PER_WRITE }, (_, i) => first + i);
    appendFileSync(file, numbers.map((number) => `${number} ${lines[number % lines.length]}\n`).join(''));
  }
}

/** Of all but spaces and line ends, which are what the commands may change. */
async function digestOf(file: string): Promise<string> {
  const hash = createHash('sha1');
  for await (const chunk of createReadStream(file) as AsyncIterable<Buffer>) {
    let kept = 0;
    for (let i = 0; i < chunk.length; i++)
      if (chunk[i] !== 0x20 && chunk[i] !== 0x0a) chunk[kept++] = chunk[i];
    hash.update(chunk.subarray(0, kept));
  }
  return hash.digest('hex');
}

/** Returns the seconds that the command took, start-up included. */
function time(args: string[], output: string): number {
  const descriptor = openSync(output, 'w');
  const started = performance.now();
  try {
    execFileSync(process.execPath, [HEAP, BIN, ...args], { stdio: ['ignore', descriptor, 'inherit'] });
    return (performance.now() - started) / 1000;
  } finally {
    closeSync(descriptor);
  }
}

async function measure(code: string, shape: string, input: string, jobCounts: number[]): Promise<void> {
  const output = `${input}.out`;
  const megabytes = statSync(input).size / 1e6;
  const digest = await digestOf(input);
  for (const [command, ...flags] of [['sentences'], ['words', '--joiner', ' ']]) {
    let alone: number | undefined;
    for (const jobs of jobCounts) {
      const seconds = time([command, ...flags, '--lang', code, '--jobs', String(jobs), input], output);
      if ((await digestOf(output)) !== digest)
        throw new Error(`${code} ${command} --jobs ${jobs} changed the text.`);
      alone ??= seconds;
      const figures = [seconds.toFixed(1), (megabytes / seconds).toFixed(1), (alone / seconds).toFixed(2)];
      console.log(
        `| ${[code, `${megabytes.toFixed(0)} MB ${shape}`, command, jobs, ...figures].join(' | ')} |`,
      );
    }
  }
}

export async function run(args: string[]): Promise<void> {
  const { bytes, codes } = sizeAndLanguages(args, 1000);
  const folder = mkdtempSync(join(tmpdir(), 'tsheg-scale-'));
  const input = join(folder, 'input.txt');
  console.log('| Pack | Input | Command | Jobs | Seconds | MB/s | Times one job |');
  console.log('| --- | --- | --- | --- | --- | --- | --- |');
  try {
    for (const code of codes) {
      generate(input, sampleOf(code), bytes);
      await measure(code, 'of lines', input, [1, 2]);
      writeFileSync(input, repeated(sampleOf(code).replaceAll('\n', ' '), LONG_LINE));
      await measure(code, 'in one line', input, [1]);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
