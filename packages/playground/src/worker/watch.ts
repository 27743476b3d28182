import type { Reply } from '../protocol.js';

export const reply = (message: Reply): void => postMessage(message);

/**
 * Runs a step in which a pack's patterns are matched. A worker cannot interrupt a match, so it tells the page
 * how many seconds of silence to allow before ending it. Downloads stay outside such steps.
 */
export function watched<T>(seconds: number, step: () => T): T {
  reply({ patience: Math.ceil(seconds) });
  try {
    return step();
  } finally {
    reply({ patience: undefined });
  }
}

/** Seconds to allow for indexing a level's dictionaries, with a wide margin for a slow phone. */
export const INDEXING = { sentences: 20, words: 120 };
