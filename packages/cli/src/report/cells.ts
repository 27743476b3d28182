// The text of table cells, for the terminal and the HTML report alike.
import type { Gain, Rates, Scores, VariantResult } from '@tsheg/train';

export type Row = readonly string[];

export const percent = (value: number): string => value.toFixed(2);

export const grouped = (count: number): string => Math.round(count).toLocaleString('en');

export const rateCells = ({ precision, recall, f1 }: Rates): string[] => [precision, recall, f1].map(percent);

export const signed = (points: number): string =>
  `${points < -0.005 ? '-' : '+'}${percent(Math.abs(points))}`;

/** `+1.20 (+0.40 to +2.10)`. */
export const gainCell = ({ points, interval }: Gain): string =>
  signed(points) + (interval ? ` (${interval.map(signed).join(' to ')})` : '');

export function verdictOf({ interval }: Gain): string {
  if (!interval) return 'too few documents to tell';
  return interval[0] > 0 ? 'better' : interval[1] < 0 ? 'worse' : 'within noise';
}

export const scoreHeads = ({ vocabulary }: Scores): string[] => [
  ...['Span P', 'R', 'F1', 'Boundary P', 'R', 'F1'],
  ...(vocabulary ? ['OOV R', 'IV R'] : []),
];

export const scoreCells = ({ span, boundary, vocabulary }: Scores): string[] => [
  ...rateCells(span),
  ...rateCells(boundary),
  ...(vocabulary ? [vocabulary.oovRecall, vocabulary.ivRecall].map(percent) : []),
];

export const variantRows = (heading: string, results: readonly VariantResult[]): Row[] => [
  [heading, ...scoreHeads(results[0]), 'Against the first (95%)', ''],
  ...results.map(({ name, gain, ...scores }) => [
    name,
    ...scoreCells(scores),
    ...(gain ? [gainCell(gain), verdictOf(gain)] : ['', '']),
  ]),
];
