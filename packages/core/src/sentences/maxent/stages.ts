// Most candidates are decided before every template has been read. So the templates are summed in *stages*:
// first all that read only tokens, then one costly reading after another, the weightiest first. Once the
// weights still to come cannot carry the sum across the threshold, the rest are left out.
import type { Reading } from './features.js';
import type { Weights } from './weights.js';

/** A template, with its atoms as indexes. */
export interface Summand {
  readonly name: string;
  readonly atoms: readonly number[];
  readonly radices: readonly number[];
  readonly weights: Weights;
}

export interface Stage {
  readonly readings: readonly Reading[];
  /** The templates whose last atom these readings give. */
  readonly templates: readonly Summand[];
  /** The least and the most that this stage and the later ones can add. */
  readonly least: number;
  readonly most: number;
}

const total = (templates: readonly Summand[], of: (weights: Weights) => number): number =>
  templates.reduce((sum, { weights }) => sum + of(weights), 0);

export function planStages(templates: readonly Summand[], readings: readonly Reading[]): Stage[] {
  const needs = ({ atoms }: Summand, reading: Reading): boolean =>
    atoms.some((a) => reading.atoms.includes(a));
  const stakeOf = (reading: Reading): number =>
    total(
      templates.filter((template) => needs(template, reading)),
      ({ least, most }) => most - least,
    );
  const costly = readings.filter(({ isCostly }) => isCostly).sort((a, b) => stakeOf(b) - stakeOf(a));
  const stageOf = (template: Summand): number =>
    1 + costly.findLastIndex((reading) => needs(template, reading));
  return [readings.filter(({ isCostly }) => !isCostly), ...costly.map((reading) => [reading])].map(
    (own, s) => {
      const toCome = templates.filter((template) => stageOf(template) >= s);
      return {
        readings: own,
        templates: toCome.filter((template) => stageOf(template) === s),
        least: total(toCome, ({ least }) => least),
        most: total(toCome, ({ most }) => most),
      };
    },
  );
}
