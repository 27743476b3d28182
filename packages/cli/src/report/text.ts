import type { Row } from './cells.js';
import type { ErrorInContext, Report } from './report.js';

/** Columns of numbers align to the right, under their header row. */
export function numericColumns([heads, ...rows]: readonly Row[]): boolean[] {
  return heads.map((_, c) => c > 0 && rows.every((row) => /^(?:[+-]?\d|$)/.test(row[c] ?? '')));
}

export function textTable(rows: readonly Row[]): string {
  const numeric = numericColumns(rows);
  const widths = rows[0].map((_, c) => Math.max(...rows.map((row) => row[c]?.length ?? 0)));
  const pad = (cell: string, c: number): string =>
    numeric[c] ? cell.padStart(widths[c]) : cell.padEnd(widths[c]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

function textError({ before, mark, after, gold, modes, features }: ErrorInContext): string {
  const verdicts = modes.map(({ mode, said, isRight }) => `${isRight ? '✓' : '✗'} ${mode}: ${said}`);
  return [
    `${before}⟦${mark}⟧${after}`,
    `  gold: ${gold}   ${verdicts.join('   ')}`,
    ...(features.length ? [`  ${features.join('   ')}`] : []),
  ].join('\n');
}

export function textReport({ summary, sections, errors }: Report): string {
  return [
    summary,
    ...sections.map(({ title, rows, notes = [] }) => [title, textTable(rows), ...notes].join('\n')),
    ...(errors.length ? ['Worst errors; the candidate is in ⟦ ⟧', ...errors.map(textError)] : []),
  ].join('\n\n');
}
