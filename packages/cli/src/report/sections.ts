import type { Level } from '@tsheg/core';
import { MODES } from '@tsheg/core/internal';
import type { Comparison, CurvePoint, Evaluation, Metric, Scores, VariantResult } from '@tsheg/train';
import {
  gainCell,
  grouped,
  percent,
  rateCells,
  scoreCells,
  scoreHeads,
  variantRows,
  verdictOf,
} from './cells.js';
import type { Section } from './report.js';

function foldSection(folds: readonly Scores[]): Section {
  const scores = folds.map(({ span }) => span.f1);
  const mean = scores.reduce((sum, f1) => sum + f1, 0) / scores.length;
  const deviation = Math.sqrt(scores.reduce((sum, f1) => sum + (f1 - mean) ** 2, 0) / (scores.length - 1));
  return {
    title: 'Folds',
    rows: [
      ['Fold', ...scoreHeads(folds[0])],
      ...folds.map((fold, i) => [String(i + 1), ...scoreCells(fold)]),
    ],
    notes: [`Span F1: mean ${percent(mean)}, standard deviation ${percent(deviation)}.`],
  };
}

export function evaluationSections({ span, boundary, vocabulary, folds }: Evaluation): Section[] {
  const rows = [
    ['', 'Precision', 'Recall', 'F1'],
    ['span', ...rateCells(span)],
    ['boundary', ...rateCells(boundary)],
  ];
  const notes = vocabulary && [
    `OOV rate ${percent(vocabulary.oovRate)}, OOV recall ${percent(vocabulary.oovRecall)}, IV recall ${percent(vocabulary.ivRecall)}.`,
  ];
  return [{ title: 'Scores', rows, notes }, ...(folds ? [foldSection(folds)] : [])];
}

export function comparisonSections(comparison: Comparison, metric: Metric): Section[] {
  const { gains, ruleRecords, candidates, hybrid } = comparison;
  const modes: Section = {
    title: 'Modes',
    rows: [
      ['Mode', ...scoreHeads(hybrid), 'Characters/s', 'Settled by rules'],
      ...MODES.map((mode) => {
        const result = comparison[mode];
        return [
          mode,
          ...scoreCells(result),
          grouped(result.charactersPerSecond),
          `${result.settledByRules.toFixed(1)}%`,
        ];
      }),
    ],
    notes: Object.entries(gains).map(
      ([mode, gain]) =>
        `Hybrid against ${mode}, ${metric} F1 with its 95% interval: ${gainCell(gain)}, ${verdictOf(gain)}.`,
    ),
    chart: {
      kind: 'scores',
      caption: `${metric} F1; the scale widens towards 100, where each point is a larger share of the errors`,
      marks: MODES.map((mode) => ({ label: mode, value: comparison[mode][metric].f1 })),
    },
  };
  const rules: Section = {
    title: `Rules, on ${grouped(candidates)} candidates`,
    rows: [
      ['Rule', 'Used in', 'Fired', 'Right', 'Wrong', 'Precision'],
      ...ruleRecords.map(({ rule, by, fired, right }) => [
        rule,
        by === 'rule' ? 'rules, hybrid' : 'rules',
        ...[fired, right, fired - right].map(grouped),
        percent((100 * right) / fired),
      ]),
    ],
  };
  return [modes, rules];
}

export const variantSection = (
  title: string,
  heading: string,
  results: readonly VariantResult[],
  metric: Metric,
): Section => ({
  title,
  rows: variantRows(heading, results),
  chart: {
    kind: 'gains',
    caption: `${metric} F1 against ${results[0].name}, with 95% intervals`,
    marks: results.map(({ name, gain }) => ({
      label: name,
      value: gain?.points ?? 0,
      interval: gain?.interval,
    })),
  },
});

export const curveSection = (curve: readonly CurvePoint[], level: Level, metric: Metric): Section => ({
  title: 'Learning curve',
  rows: [
    [`Training ${level}`, ...scoreHeads(curve[0])],
    ...curve.map((point) => [grouped(point.size), ...scoreCells(point)]),
  ],
  chart: {
    kind: 'line',
    caption: `${metric} F1 by the number of training ${level}`,
    marks: curve.map((point) => ({ label: grouped(point.size), value: point[metric].f1 })),
  },
});
