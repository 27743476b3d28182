import type { Outcome } from './batch-segmenter.js';
import type { Batch } from './input/batches.js';
import type { Request } from './input/request.js';
import type { Thread } from './thread.js';

/** A batch this large holds a very long record. */
const LARGE_BATCH = 1 << 20;
/** Enough that no thread runs dry while the output waits for a slower one. */
const BATCHES_PER_THREAD = 4;

export interface ThreadPool {
  /** How many batches may be under way. */
  readonly capacity: number;
  run(batch: Batch): Promise<Outcome>;
  close(): Promise<void>;
}

async function startThreads(request: Request, count: number): Promise<ThreadPool> {
  const module = await import('./thread.js');
  const threads = Array.from({ length: count }, () => new module.Thread(request));
  const idlest = (): Thread => threads.reduce((best, other) => (other.backlog < best.backlog ? other : best));
  const close = async (): Promise<void> => {
    await Promise.all(threads.map((thread) => thread.close()));
  };
  try {
    await Promise.all(threads.map(({ ready }) => ready));
  } catch (error) {
    await close();
    throw error;
  }
  return { capacity: BATCHES_PER_THREAD * count, run: (batch) => idlest().run(batch), close };
}

/**
 * With one thread, work stays on the main one, but for very long records. Those go to a worker, because a worker that
 * runs out of memory is an error that we can report, and a main thread that does is a crash.
 */
export async function startThreadPool(request: Request, jobs: number): Promise<ThreadPool> {
  if (jobs > 1) return startThreads(request, jobs);
  const segmentBatch = await (await import('./batch-segmenter.js')).loadBatchSegmenter(request);
  let spare: ThreadPool | undefined;
  return {
    capacity: 1,
    async run(batch) {
      if (batch.bytes.length < LARGE_BATCH) return segmentBatch(batch);
      spare ??= await startThreads(request, 1);
      return spare.run(batch);
    },
    close: async () => spare?.close(),
  };
}
