// Training runs in a worker thread, because a worker that runs out of memory is an error that we can explain, and
// a main thread that does is a crash.
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { CLI_ROOT } from '../files/own-folder.js';
import { revive } from '../pipeline/thread.js';
import { createStatus } from '../terminal/progress.js';
import type { TrainFlags } from './train.js';

/** A line for standard error. One with an `iteration` is progress. */
export interface Notice {
  readonly line: string;
  readonly iteration?: number;
}

/** A log gets a line for every so many iterations; a terminal gets one line that changes. */
const LOGGED_ITERATIONS = 10;

export function trainInWorker(files: string[], flags: TrainFlags): Promise<void> {
  const status = createStatus();
  const worker = new Worker(join(CLI_ROOT, 'dist/train-worker.js'), { workerData: { files, flags } });
  worker.on('message', ({ line, iteration }: Notice) => {
    if (iteration !== undefined && process.stderr.isTTY) return status.show(line);
    status.clear();
    if ((iteration ?? 0) % LOGGED_ITERATIONS === 0) console.error(line);
  });
  return new Promise((resolve, reject) => {
    let failure: Error | undefined;
    worker.on('error', (error) => {
      failure = revive(error, 'this corpus, and the model is unchanged. Train on a part of it');
    });
    worker.on('exit', () => {
      status.clear();
      if (failure) reject(failure);
      else resolve();
    });
  });
}
