// The thread in which `tsheg train` works.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { trainPack } from './commands/train.js';
import type { Notice } from './commands/train-in-worker.js';

const tell = (notice: Notice): void => (parentPort as MessagePort).postMessage(notice);

// A worker's own standard error waits for its event loop, which training holds up until it is over.
console.error = (line: string): void => tell({ line });
trainPack(workerData.files, workerData.flags, (line, iteration) => tell({ line, iteration }));
