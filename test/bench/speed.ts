// Throughput beside the peers: one process, one thread, strings out. The contenders take turns, so that a
// busy moment slows them alike. Every figure, the ratio too, is the median of the rounds.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Jieba } from '@node-rs/jieba';
import { dict } from '@node-rs/jieba/dict.js';
import { createSegmenter, type Level } from 'tsheg';
import { goldTexts } from './gold.js';
import { loadPack } from './packs.js';

type Split = (text: string) => string[];

const SETS = [
  'vi-sentences-leho-test',
  'vi-sentences-ntrex-test',
  'zh-sentences-gcdt-test',
  'zh-sentences-gsd-test',
  'bo-sentences-modern-test',
  'zh-words-pku-test',
  'vi-words-vtb-test',
  'bo-words-nanhai-test',
  'bo-words-marpa-test',
];
const WARM_UP_ROUNDS = 2;
const ROUNDS = 11;
/** Long, because a turn inherits the garbage of the one before, and Intl.Segmenter's takes 10 ms to collect. */
const ROUND_MILLISECONDS = 250;

function intl(code: string, level: Level): Split {
  const segmenter = new Intl.Segmenter(code, { granularity: level === 'words' ? 'word' : 'sentence' });
  return (text) => {
    const segments: string[] = [];
    for (const { segment } of segmenter.segment(text)) segments.push(segment);
    return segments;
  };
}

/** The same job in another checkout, which has been built. */
async function ofCheckout(folder: string, code: string, level: Level): Promise<Split> {
  const load = (path: string) => import(pathToFileURL(resolve(folder, path, 'dist/index.js')).href);
  return (await load('packages/core')).createSegmenter((await load(`languages/${code}`)).default)[level];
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

export async function run(filters: string[]): Promise<void> {
  const jieba = Jieba.withDict(dict);
  console.log(
    '| Set | tsheg, M characters/s | Peer | Peer, M characters/s | Ratio |\n| --- | --- | --- | --- | --- |',
  );
  for (const name of SETS.filter((set) => filters.every((filter) => set.includes(filter)))) {
    const [code, level] = name.split('-') as [string, Level];
    const texts = goldTexts(name);
    const contenders = new Map<string, Split>([
      ['tsheg', createSegmenter(await loadPack(code))[level]],
      ['Intl.Segmenter', intl(code, level)],
    ]);
    if (name.startsWith('zh-words')) contenders.set('@node-rs/jieba', (text) => jieba.cut(text, true));
    const checkout = process.env.TSHEG_AGAINST;
    if (checkout) contenders.set('the other checkout', await ofCheckout(checkout, code, level));
    const rounds = Array.from({ length: WARM_UP_ROUNDS + ROUNDS }, () =>
      [...contenders.values()].map((split) => round(split, texts)),
    ).slice(WARM_UP_ROUNDS);
    const figure = (of: (speeds: number[]) => number): string => median(rounds.map(of)).toFixed(2);
    [...contenders.keys()].forEach((peer, i) => {
      if (i === 0) return;
      const [ours, theirs] = [0, i].map((contender) => figure((speeds) => speeds[contender]));
      console.log(
        `| ${name} | ${ours} | ${peer} | ${theirs} | ${figure((speeds) => speeds[0] / speeds[i])} |`,
      );
    });
  }
}
