import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { type ErrorCode, TshegError } from '@tsheg/core';
import type { Location } from '@tsheg/core/internal';
import { CLI_ROOT } from '../files/own-folder.js';
import type { Outcome } from './batch-segmenter.js';
import type { Batch } from './input/batches.js';
import type { Request } from './input/request.js';

interface Awaited {
  resolve(reply: unknown): void;
  reject(error: Error): void;
  readonly at?: Location;
}

/** An error keeps its fields on its way between threads, but not its class. `tooLarge` ends the one for memory. */
export function revive(error: NodeJS.ErrnoException, tooLarge: string, at?: Location): Error {
  if (error.name === 'TshegError') return new TshegError(error.code as ErrorCode, error.message);
  if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY' && !/allocation failed/.test(error.message)) return error;
  const fix = 'or allow more with NODE_OPTIONS=--max-old-space-size=4096';
  return new TshegError('limit', `There is not enough memory for ${tooLarge}, ${fix}.`, at);
}

/** A worker thread, and the answers that it owes. Bytes are moved to it and back, never copied. */
export class Thread {
  readonly ready: Promise<unknown>;
  private readonly worker: Worker;
  private readonly awaited: Awaited[] = [];
  private failure: Error | undefined;

  constructor(request: Request) {
    this.ready = this.reply();
    this.worker = new Worker(join(CLI_ROOT, 'dist/worker.js'), { workerData: request });
    this.worker.on('message', (reply) => this.awaited.shift()?.resolve(reply));
    this.worker.on('error', (error) => {
      // Answers that were sent before the error are delivered by the time that the thread has exited.
      this.worker.once('exit', () => {
        this.failure = revive(error, 'the record here. Split it', this.awaited[0]?.at);
        for (const { reject } of this.awaited.splice(0)) reject(this.failure);
      });
    });
  }

  get backlog(): number {
    return this.awaited.length;
  }

  run(batch: Batch): Promise<Outcome> {
    if (this.failure) return Promise.reject(this.failure);
    this.worker.postMessage(batch, [batch.bytes.buffer]);
    return this.reply({ file: batch.file, line: batch.line }) as Promise<Outcome>;
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }

  private reply(at?: Location): Promise<unknown> {
    return new Promise((resolve, reject) => this.awaited.push({ resolve, reject, at }));
  }
}
