// files → batches of whole records → this thread or workers → output, in order and with back-pressure.
import { TshegError } from '@tsheg/core';
import { counted, createStatus } from '../terminal/progress.js';
import type { Outcome } from './batch-segmenter.js';
import { inOrder } from './in-order.js';
import { type Batch, readBatches } from './input/batches.js';
import { withFences } from './input/fences.js';
import { inPages } from './input/pages.js';
import { type Request, recordUnitOf } from './input/request.js';
import { type Inputs, openInputs } from './input/sources.js';
import { openDestination } from './output/destination.js';
import { startThreadPool, type ThreadPool } from './thread-pool.js';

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

function batchesFor(
  request: Request,
  { sources }: Inputs,
  encoding: string | undefined,
): AsyncIterable<Batch> {
  const unit = recordUnitOf(request);
  const batches =
    unit === 'page' ? inPages(readBatches(sources, 'line', encoding)) : readBatches(sources, unit, encoding);
  const readsSentences = request.level === 'sentences' || request.format === 'conllu';
  return request.input === 'text' && readsSentences ? withFences(batches) : batches;
}

export async function runPipeline(
  files: readonly string[],
  request: Request,
  plumbing: Plumbing,
): Promise<void> {
  const inputs = openInputs(files);
  const output = openDestination(plumbing.output);
  const status = createStatus(QUIET_MS);
  // Results on the terminal are progress enough.
  const showsProgress = plumbing.output !== undefined || !process.stdout.isTTY;
  const started = performance.now();
  let pool: ThreadPool | undefined;
  let skipped = 0;

  async function deliver(outcome: Outcome, { file }: Batch): Promise<void> {
    await output.write(outcome.output);
    for (const { line, problem } of outcome.badLines) {
      if (request.onError === 'stop')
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
    pool = await startThreadPool(request, plumbing.jobs ?? 1);
    await inOrder(batchesFor(request, inputs, plumbing.encoding), pool.capacity, pool.run, deliver);
    output.commit();
  } finally {
    status.clear();
    output.close();
    await pool?.close();
  }
  if (skipped > 0) console.error(`tsheg: Skipped ${counted(skipped, 'bad line')}.`);
}
