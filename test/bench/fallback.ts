// The JavaScript kernel on every word gold set: whether its words are the WebAssembly kernel's, in every
// standard, and its throughput beside Intl.Segmenter.
import { readdirSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { createSegmenter, type Pack } from 'tsheg';
import { runInProcess } from '../runtimes/testing/process.js';
import { GOLD, goldTexts } from './gold.js';
import { loadPack } from './packs.js';
import { intl, race } from './turns.js';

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
    const [speeds] = race(createSegmenter(pack).words, [intl(pack.code, 'words')], texts);
    console.log(`| ${[set, words, ...speeds].join(' | ')} |`);
  }
}
