// F1 of the shipped packs on the gold sets: boundaries for Tibetan sentences, exact spans elsewhere.
import { readdirSync } from 'node:fs';
import type { Level } from 'tsheg';
import { evaluate, readCorpus } from 'tsheg/train';
import { GOLD, readGold } from './gold.js';
import { loadPack } from './packs.js';

const standardOf = (set: string): string | undefined =>
  /classical|marpa/.test(set) ? 'classical' : /words-gsd/.test(set) ? 'ud' : undefined;

export async function run(filters: string[]): Promise<void> {
  const sets = readdirSync(GOLD).flatMap((file) =>
    file.endsWith('.jsonl') ? file.replace('.jsonl', '') : [],
  );
  console.log(
    '| Set | Standard | rules | maxent | hybrid | OOV rate | OOV recall |\n| --- | --- | --- | --- | --- | --- | --- |',
  );
  for (const set of sets.filter((name) => filters.every((filter) => name.includes(filter))).sort()) {
    const [code, level] = set.split('-') as [string, Level];
    const pack = await loadPack(code);
    const standard = standardOf(set) ?? pack.standards[0];
    const documents = readCorpus(readGold(set), { pack, level, format: 'jsonl' });
    const scores = (['rules', 'maxent', 'hybrid'] as const).map((mode) =>
      evaluate(pack, documents, { level, mode, standard }),
    );
    const f1 = scores.map(({ span, boundary }) =>
      (set.startsWith('bo-sentences') ? boundary : span).f1.toFixed(2),
    );
    const { oovRate, oovRecall } = scores[2].vocabulary ?? {};
    console.log(`| ${[set, standard, ...f1, oovRate?.toFixed(1), oovRecall?.toFixed(1)].join(' | ')} |`);
  }
}
