// files → batches of whole records → this thread or workers → output, in order and with back-pressure.
import { TshegError } from '@tsheg/core/errors';
import { type Batch, readBatches } from '../input/batches.js';
import { type Inputs, openInputs } from '../input/sources.js';
import { counted, createStatus } from '../progress.js';
import { inOrder } from './in-order.js';
import { type Job, recordUnitOf } from './job.js';
import { openOutput } from './output.js';
import type { Outcome } from './processor.js';
import { type Runner, startRunner } from './runner.js';

export interface Plumbing {
  readonly encoding?: string;
  readonly output?: string;
  readonly jobs?: number;
}

const QUIET_MS = 1000;

function describeProgress({ size, bytesRead }: Inputs, seconds: number): string {
  const done = bytesRead() / 1e6;
  const speed = `${(done / seconds).toFixed(1)} MB/s`;
  if (!size) return `${done.toFixed(0)} MB, ${speed}`;
  const total = size / 1e6;
  const left = Math.ceil((seconds * (total - done)) / done);
  return `${Math.floor((100 * done) / total)}% of ${total.toFixed(0)} MB, ${speed}, ${left} s left`;
}

export async function runPipeline(files: readonly string[], job: Job, plumbing: Plumbing): Promise<void> {
  const inputs = openInputs(files);
  const output = openOutput(plumbing.output);
  const status = createStatus(QUIET_MS);
  // Results on the terminal are progress enough.
  const showsProgress = plumbing.output !== undefined || !process.stdout.isTTY;
  const started = performance.now();
  let runner: Runner | undefined;
  let skipped = 0;

  async function deliver(outcome: Outcome, { file }: Batch): Promise<void> {
    await output.write(outcome.output);
    for (const { line, problem } of outcome.badLines) {
      if (job.onError === 'stop')
        throw new TshegError('input', `${problem} To go past bad lines, add --on-error skip.`, {
          file,
          line,
        });
      status.clear();
      console.error(`tsheg: ${file}:${line}: Skipped. ${problem}`);
      skipped++;
    }
    if (showsProgress) status.show(describeProgress(inputs, (performance.now() - started) / 1000));
  }

  try {
    runner = await startRunner(job, plumbing.jobs ?? 1);
    const batches = readBatches(inputs.sources, recordUnitOf(job), plumbing.encoding);
    await inOrder(batches, runner.capacity, runner.run, deliver);
    output.commit();
  } finally {
    status.clear();
    output.close();
    await runner?.close();
  }
  if (skipped > 0) console.error(`tsheg: Skipped ${counted(skipped, 'bad line')}.`);
}
