// The contenders take turns, so that a busy moment slows them alike. Every figure is the median of the rounds.
import type { Level } from 'tsheg';

export type Split = (text: string) => string[];

const WARM_UP_ROUNDS = 2;
const ROUNDS = 11;
/** Long, because a turn inherits the garbage of the one before, and Intl.Segmenter's takes 10 ms to collect. */
const ROUND_MILLISECONDS = 250;

export function intl(code: string, level: Level): Split {
  const segmenter = new Intl.Segmenter(code, { granularity: level === 'words' ? 'word' : 'sentence' });
  return (text) => {
    const segments: string[] = [];
    for (const { segment } of segmenter.segment(text)) segments.push(segment);
    return segments;
  };
}

/** Millions of UTF-16 code units a second. */
function round(split: Split, texts: readonly string[]): number {
  const start = performance.now();
  let characters = 0;
  do {
    for (const text of texts) if (split(text).length > 0) characters += text.length;
  } while (performance.now() - start < ROUND_MILLISECONDS);
  return characters / 1000 / (performance.now() - start);
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

/** For each peer: our throughput, the peer's, and their ratio. */
export function race(ours: Split, peers: readonly Split[], texts: readonly string[]): string[][] {
  const rounds = Array.from({ length: WARM_UP_ROUNDS + ROUNDS }, () =>
    [ours, ...peers].map((split) => round(split, texts)),
  ).slice(WARM_UP_ROUNDS);
  const figure = (of: (speeds: number[]) => number): string => median(rounds.map(of)).toFixed(2);
  return peers.map((_, i) => [
    figure(([own]) => own),
    figure((speeds) => speeds[i + 1]),
    figure((speeds) => speeds[0] / speeds[i + 1]),
  ]);
}
