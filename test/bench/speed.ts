// Throughput beside the peers: one process, one thread, strings out.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Jieba } from '@node-rs/jieba';
import { dict } from '@node-rs/jieba/dict.js';
import { createSegmenter, type Level } from 'tsheg';
import { goldRecords, goldTexts } from './gold.js';
import { loadPack } from './packs.js';
import { intl, race, type Split } from './turns.js';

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
  'zh-words-pku-test, queries',
  'vi-words-vtb-test, queries',
  'bo-words-nanhai-test, queries',
];
const QUERY_WORDS = 5;

/** The same job in another checkout, which has been built. */
async function ofCheckout(folder: string, code: string, level: Level): Promise<Split> {
  const load = (path: string) => import(pathToFileURL(resolve(folder, path, 'dist/index.js')).href);
  return (await load('packages/core')).createSegmenter((await load(`languages/${code}`)).default)[level];
}

/** The first five words of each text, without punctuation. A fixed cost for each call shows on these. */
function queriesOf(set: string): string[] {
  const between = set.startsWith('vi') ? ' ' : '';
  return goldRecords(set).map(({ words = [] }) =>
    words
      .filter((word) => /\p{L}/u.test(word))
      .slice(0, QUERY_WORDS)
      .join(between),
  );
}

export async function run(filters: string[]): Promise<void> {
  const jieba = Jieba.withDict(dict);
  console.log(
    '| Set | tsheg, M characters/s | Peer | Peer, M characters/s | Ratio |\n| --- | --- | --- | --- | --- |',
  );
  for (const name of SETS.filter((set) => filters.every((filter) => set.includes(filter)))) {
    const [set, queries] = name.split(', ');
    const [code, level] = set.split('-') as [string, Level];
    const peers = new Map<string, Split>([['Intl.Segmenter', intl(code, level)]]);
    if (set.startsWith('zh-words')) peers.set('@node-rs/jieba', (text) => jieba.cut(text, true));
    const checkout = process.env.TSHEG_AGAINST;
    if (checkout) peers.set('the other checkout', await ofCheckout(checkout, code, level));
    const ours = createSegmenter(await loadPack(code))[level];
    const results = race(ours, [...peers.values()], queries ? queriesOf(set) : goldTexts(set));
    [...peers.keys()].forEach((peer, i) => {
      const [own, theirs, ratio] = results[i];
      console.log(`| ${name} | ${own} | ${peer} | ${theirs} | ${ratio} |`);
    });
  }
}
