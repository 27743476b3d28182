// A worker thread: it says when it is ready, then answers each batch in turn.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import type { Batch } from './input/batches.js';
import { loadProcessor } from './segment/processor.js';

const port = parentPort as MessagePort;
const processBatch = await loadProcessor(workerData);

port.on('message', (batch: Batch) => {
  const outcome = processBatch(batch);
  port.postMessage(outcome, [outcome.output.buffer]);
});
port.postMessage('ready');
