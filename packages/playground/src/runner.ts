import type { Progress } from '@tsheg/train';
import type { Failure, Reply, Tasks } from './protocol.js';

/** How a task ended. One that was cancelled has neither field. */
export interface Outcome<T> {
  readonly value?: T;
  readonly failure?: Failure;
}

const hung = (seconds: number): Failure => ({
  code: 'limit',
  message:
    `Stopped after ${seconds} seconds without an answer. A pattern that repeats a repeat, such as ( \\w+ \\s? )+, ` +
    'can take for ever on a text that it does not match. Change or revert your last edit.',
});

/** Runs one task at a time in a worker, and ends one that stays silent for longer than it said it would. */
export class Runner {
  private worker: Worker | undefined;
  private finish: ((outcome: Outcome<unknown>) => void) | undefined;
  private patience: number | undefined;
  private deadline: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onProgress?: (progress: Progress) => void) {}

  /** Cancels the task that is running, if there is one. */
  run<T extends keyof Tasks>(
    task: T,
    ...inputs: Parameters<Tasks[T]>
  ): Promise<Outcome<Awaited<ReturnType<Tasks[T]>>>> {
    this.cancel();
    this.worker ??= this.start();
    this.worker.postMessage({ task, inputs });
    return new Promise((resolve) => {
      this.finish = resolve as typeof this.finish;
    });
  }

  /** Tasks are synchronous, so the only way to stop one is to end its worker. */
  cancel(): void {
    if (this.finish) this.stop({});
  }

  private start(): Worker {
    const worker = new Worker(new URL('./worker/main.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ('patience' in data) this.watch(data.patience);
      else if ('progress' in data) {
        this.watch(this.patience);
        this.onProgress?.(data.progress);
      } else this.settle(data);
    };
    worker.onerror = ({ message }) =>
      this.stop({ failure: { message: message ?? 'The worker did not load. Is the server still running?' } });
    return worker;
  }

  private watch(seconds: number | undefined): void {
    clearTimeout(this.deadline);
    this.patience = seconds;
    if (seconds) this.deadline = setTimeout(() => this.stop({ failure: hung(seconds) }), 1000 * seconds);
  }

  private stop(outcome: Outcome<unknown>): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.settle(outcome);
  }

  private settle(outcome: Outcome<unknown>): void {
    this.watch(undefined);
    this.finish?.(outcome);
    this.finish = undefined;
  }
}
