// The JavaScript kernel on every word gold set: whether its words are the WebAssembly kernel's, in every
// standard, and its throughput beside Intl.Segmenter, by the method of speed.ts.
import { readdirSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { createSegmenter, type Pack } from 'tsheg';
import { runInProcess } from '../runtimes/testing/process.js';
import { GOLD, goldTexts } from './gold.js';
import { loadPack } from './packs.js';

type Split = (text: string) => string[];

const WARM_UP_ROUNDS = 2;
const ROUNDS = 11;
const ROUND_MILLISECONDS = 250;

function intl(code: string): Split {
  const segmenter = new Intl.Segmenter(code, { granularity: 'word' });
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

/** The fallback's throughput, the peer's, and their ratio. */
function speeds(pack: Pack, texts: readonly string[]): string[] {
  const contenders = [createSegmenter(pack).words, intl(pack.code)];
  const rounds = Array.from({ length: WARM_UP_ROUNDS + ROUNDS }, () =>
    contenders.map((split) => round(split, texts)),
  )
    .slice(WARM_UP_ROUNDS)
    .map(([ours, theirs]) => [ours, theirs, ours / theirs]);
  return [0, 1, 2].map((column) => median(rounds.map((row) => row[column])).toFixed(2));
}

/** How many texts get other words here, in some standard, than in a process that has WebAssembly. */
function countDiffering(pack: Pack, texts: readonly string[]): number {
  const options = pack.standards.map((standard) => ({ standard }));
  const { kernel, refusal, results } = runInProcess(
    options.map((options) => ({ pack: pack.code, options, output: 'words', texts })),
  );
  if (kernel !== 'WebAssembly')
    throw new Error(`There is no WebAssembly kernel to compare with. ${refusal ?? ''}`);
  const segmenters = options.map((options) => createSegmenter(pack, options));
  return texts.filter((text, t) =>
    segmenters.some(({ words }, s) => !isDeepStrictEqual(words(text), results[s][t])),
  ).length;
}

export async function run(filters: string[]): Promise<void> {
  Reflect.deleteProperty(globalThis, 'WebAssembly');
  const sets = readdirSync(GOLD)
    .flatMap((file) => /^(\w+-words-.*)\.jsonl$/.exec(file)?.[1] ?? [])
    .filter((set) => filters.every((filter) => set.includes(filter)));
  if (sets.length === 0) throw new Error(`No word gold set in ${GOLD} matches.`);
  const heads = ['Set', 'Words', 'Fallback, M characters/s', 'Intl.Segmenter, M characters/s', 'Ratio'];
  console.log(`| ${heads.join(' | ')} |\n|${' --- |'.repeat(heads.length)}`);
  for (const set of sets.sort()) {
    const pack = await loadPack(set.split('-')[0]);
    const texts = goldTexts(set);
    const differing = countDiffering(pack, texts);
    if (differing > 0) process.exitCode = 1;
    const words = differing > 0 ? `differ in ${differing} of ${texts.length} texts` : 'the same';
    console.log(`| ${[set, words, ...speeds(pack, texts)].join(' | ')} |`);
  }
}
