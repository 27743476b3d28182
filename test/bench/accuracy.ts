// F1 of the shipped packs on the gold sets: boundaries for Tibetan sentences, exact spans elsewhere. Some sets are
// also scored as people type or paste them.
import { readdirSync } from 'node:fs';
import type { Level } from 'tsheg';
import { evaluate } from 'tsheg/train';
import { GOLD, goldRecords, retyped } from './gold.js';
import { loadPack } from './packs.js';

const RETYPINGS: Record<string, string[]> = {
  'vi-words-vtb': ['title', 'upper', 'lower', 'unaccented', 'unaccented-lower', 'wrapped'],
  'zh-words-gcdt': ['wrapped'],
  'bo-words-nanhai': ['wrapped'],
  'vi-sentences-leho': ['markup', 'lower', 'pasted'],
  'zh-sentences-gcdt': ['markup', 'ascii-marks', 'pasted'],
  'bo-sentences-modern': ['wrapped'],
};

const standardOf = (set: string): string | undefined =>
  /classical|marpa/.test(set) ? 'classical' : /words-gsd/.test(set) ? 'ud' : undefined;

async function score(set: string, retyping?: string): Promise<void> {
  const [code, level] = set.split('-') as [string, Level];
  const pack = await loadPack(code);
  const standard = standardOf(set) ?? pack.standards[0];
  const documents = retyping ? await retyped(retyping, goldRecords(set)) : goldRecords(set);
  const lineBreaks = retyping === 'wrapped' || retyping === 'pasted' ? 'auto' : 'hard';
  const scores = (['rules', 'maxent', 'hybrid'] as const).map((mode) =>
    evaluate(pack, documents, { level, mode, standard, lineBreaks }),
  );
  const f1 = scores.map(({ span, boundary }) =>
    (set.startsWith('bo-sentences') ? boundary : span).f1.toFixed(2),
  );
  const { oovRate, oovRecall } = (!retyping && scores[2].vocabulary) || {};
  const row = [set, retyping, standard, ...f1, oovRate?.toFixed(1), oovRecall?.toFixed(1)];
  console.log(`| ${row.join(' | ')} |`);
}

export async function run(filters: string[]): Promise<void> {
  const sets = readdirSync(GOLD).flatMap(
    (file) => /^(\w+-(?:words|sentences)-.*)\.jsonl$/.exec(file)?.[1] ?? [],
  );
  const heads = ['Set', 'Retyped', 'Standard', 'rules', 'maxent', 'hybrid', 'OOV rate', 'OOV recall'];
  console.log(`| ${heads.join(' | ')} |\n|${' --- |'.repeat(heads.length)}`);
  for (const set of sets.filter((name) => filters.every((filter) => name.includes(filter))).sort()) {
    await score(set);
    for (const retyping of RETYPINGS[set.replace(/-\w+$/, '')] ?? []) await score(set, retyping);
  }
}
