import type { Analysis, Draft } from './protocol.js';
import type { Outcome, Runner } from './runner.js';

/** A task that is out of date gets this long, in milliseconds, to end before its worker is ended for it. */
const GRACE = 1500;

/** Analyses only the latest request, and recovers from a pattern that never finishes matching. */
export class Analyser {
  private running: Promise<unknown> = Promise.resolve();
  private requests = 0;

  constructor(private readonly runner: Runner) {}

  /** Gives nothing if a later request has replaced this one. */
  async analyse(draft: Draft, text: string, page: number): Promise<Outcome<Analysis> | undefined> {
    const request = ++this.requests;
    // A new worker has to load its pack again, so a short wait for the old one is the quicker way.
    await Promise.race([this.running, new Promise((resolve) => setTimeout(resolve, GRACE))]);
    if (request !== this.requests) return undefined;
    const task = this.runner.run('analyse', draft, text, page);
    this.running = task;
    const outcome = await task;
    return request === this.requests ? outcome : undefined;
  }

  /** Makes the answers to all requests so far out of date. */
  forget(): void {
    this.requests++;
  }
}
