import type { Level, Pack } from '@tsheg/core';
import { createSegmenter, type Mode, type Segmenter } from '@tsheg/core';
import { MODES, settle } from '@tsheg/core/internal';
import type { Document } from '../corpus/document.js';
import { Audit, type Disagreement, type RuleRecord } from './audit.js';
import { type Gain, pairedGain } from './bootstrap.js';
import {
  type EvaluateOptions,
  type Evaluation,
  evaluationOf,
  levelFor,
  segmenterOptions,
  tallyDocuments,
} from './evaluate.js';
import { checkMetric, type DocumentTally, type Metric } from './scores.js';
import { packFor, splitsOf } from './trials.js';

export interface CompareOptions extends Omit<EvaluateOptions, 'mode'> {
  /** How many disagreements to return; 10 by default. */
  readonly worst?: number;
  /** The F1 that gains are measured in; `span` by default. */
  readonly metric?: Metric;
}

export interface ModeResult extends Evaluation {
  readonly charactersPerSecond: number;
  /** The share of candidates that a sure rule settled, in percent. */
  readonly settledByRules: number;
}

export interface Comparison extends Record<Mode, ModeResult> {
  readonly level: Level;
  readonly candidates: number;
  /** How far `hybrid` is ahead of each other mode. */
  readonly gains: Record<'rules' | 'maxent', Gain>;
  readonly ruleRecords: readonly RuleRecord[];
  /** First the rules that overrule a confident and correct model, then the model's most confident errors. */
  readonly disagreements: readonly Disagreement[];
}

const TIMING_MILLISECONDS = 150;

const byMode = <T>(make: (mode: Mode) => T): Record<Mode, T> =>
  Object.fromEntries(MODES.map((mode) => [mode, make(mode)])) as Record<Mode, T>;

/** In milliseconds, the fastest of as many passes as fit in `budget`. */
function time(segmenter: Segmenter, documents: readonly Document[], level: Level, budget: number): number {
  const until = performance.now() + budget;
  let best = Number.POSITIVE_INFINITY;
  do {
    const start = performance.now();
    for (const { text } of documents) segmenter[level](text);
    best = Math.min(best, performance.now() - start);
  } while (performance.now() < until);
  return Math.max(best, 0.001);
}

/** Scores the three modes side by side, and says which rules and candidates are behind the difference. */
export function compare(
  pack: Pack,
  documents: readonly Document[],
  { worst = 10, metric = 'span', ...options }: CompareOptions = {},
): Comparison {
  const level = levelFor(documents, options.level);
  const settings = settle(pack, segmenterOptions(options));
  checkMetric(metric);
  const splits = splitsOf(documents, options);
  const audit = new Audit(pack, level);
  const tallies = byMode((): DocumentTally[][] => []);
  const milliseconds = byMode(() => 0);
  for (const split of splits) {
    const scored = packFor(pack, split, { ...options, level });
    const segmenters = byMode((mode) => createSegmenter(scored, { ...settings, mode }));
    for (const document of split.test) audit.add(document, segmenters);
    for (const mode of MODES) {
      tallies[mode].push(tallyDocuments(scored, split.test, { ...options, level, mode }));
      milliseconds[mode] += time(segmenters[mode], split.test, level, TIMING_MILLISECONDS / splits.length);
    }
  }
  const characters = documents.reduce((sum, { text }) => sum + text.length, 0);
  const gainOver = (mode: Mode): Gain => pairedGain(tallies.hybrid.flat(), tallies[mode].flat(), metric);
  return {
    ...byMode((mode) => ({
      ...evaluationOf(tallies[mode]),
      charactersPerSecond: (1000 * characters) / milliseconds[mode],
      settledByRules: (100 * audit.settled[mode]) / (audit.candidates || 1),
    })),
    level,
    candidates: audit.candidates,
    gains: { rules: gainOver('rules'), maxent: gainOver('maxent') },
    ruleRecords: audit.ruleRecords(),
    disagreements: audit.worst(worst),
  };
}
