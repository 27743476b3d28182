// A worker thread: it says when it is ready, then answers each batch in turn.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { loadBatchSegmenter } from './pipeline/batch-segmenter.js';
import type { Batch } from './pipeline/input/batches.js';

const port = parentPort as MessagePort;
const segmentBatch = await loadBatchSegmenter(workerData);

port.on('message', (batch: Batch) => {
  const outcome = segmentBatch(batch);
  port.postMessage(outcome, [outcome.output.buffer]);
});
port.postMessage('ready');
