import { existsSync, realpathSync } from 'node:fs';
import { type Pack, TshegError } from '@tsheg/core';
import { ablate, compare, learningCurve, type Metric, rankSets } from '@tsheg/train';
import { openDraft, writeAtomically } from '../files/write.js';
import { describeError } from '../report/errors.js';
import { htmlReport } from '../report/html.js';
import type { Report } from '../report/report.js';
import { comparisonSections, curveSection, variantSection } from '../report/sections.js';
import { textReport } from '../report/text.js';
import { visible } from '../terminal/visible.js';
import { type ScoringFlags, setUp } from './scoring-setup.js';

export interface CompareFlags extends ScoringFlags {
  readonly sets?: readonly string[];
  readonly ablate?: boolean;
  readonly metric: Metric;
  readonly worst?: number;
  readonly html?: string;
}

const WORST = { terminal: 10, html: 100 };

/** A path that will not do should fail now, not after the experiments. */
function checkReportPath(file: string, inputs: readonly string[]): void {
  const real = (path: string): string => (existsSync(path) ? realpathSync(path) : path);
  if (inputs.some((input) => real(input) === real(file)))
    throw new TshegError('option', `The report would replace ${file}. Give --html another name.`);
  openDraft(file).discard();
}

function sourcesOf(pack: Pack, gold: readonly string[], { lang, train }: CompareFlags): Report['sources'] {
  const sources = [
    ['Pack', `${lang}: ${pack.name} (${pack.code})`],
    ['Corpus', gold.join(', ') || "the pack's own development text"],
    ...(train ? [['Trained on', train.join(', ')]] : []),
  ];
  return sources.map(([label, value]) => [label, visible(value)]);
}

export async function runCompare(gold: readonly string[], flags: CompareFlags): Promise<void> {
  const { metric, mode, html } = flags;
  const trains = Boolean(flags.sets || flags.ablate || flags.curve);
  const { pack, documents, options, summary, finish } = await setUp(gold, flags, trains);
  if (html !== undefined)
    checkReportPath(html, [...gold, ...(flags.train ?? []), flags.knownWords ?? []].flat());

  const sets = flags.sets && rankSets(pack, documents, flags.sets, { ...options, mode, metric });
  const ablation = flags.ablate ? ablate(pack, documents, { ...options, mode, metric }) : undefined;
  const curve = flags.curve
    ? learningCurve(pack, documents, { ...options, mode, sizes: flags.sizes })
    : undefined;
  const comparison = compare(pack, documents, { ...options, metric, worst: flags.worst ?? WORST.html });
  finish();

  const report: Report = {
    summary,
    sources: sourcesOf(pack, gold, flags),
    language: pack.code,
    sections: [
      ...comparisonSections(comparison, metric),
      ...(sets ? [variantSection(`Template sets, mode ${mode}`, 'Set', sets, metric)] : []),
      ...(ablation ? [variantSection(`Ablation, mode ${mode}`, 'Without', ablation, metric)] : []),
      ...(curve ? [curveSection(curve, options.level, metric)] : []),
    ],
    errors: comparison.disagreements.map(describeError),
  };
  if (html !== undefined) writeAtomically(html, htmlReport(report));
  const shown = flags.worst ?? WORST.terminal;
  const { rules, maxent, hybrid, ruleRecords, gains, disagreements } = comparison;
  // The three modes are the only keys of a plain comparison, so that a script can loop over them.
  const json = {
    rules: { ...rules, ruleRecords },
    maxent,
    hybrid: { ...hybrid, gains, disagreements: disagreements.slice(0, shown) },
    ...{ sets, ablation, curve },
  };
  console.log(
    flags.json
      ? JSON.stringify(json, null, 2)
      : textReport({ ...report, errors: report.errors.slice(0, shown) }),
  );
}
