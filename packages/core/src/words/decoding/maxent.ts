import { distinctAtoms, extendKey } from '../../features/templates.js';
import { findKey } from '../../model/model.js';
import { openModel } from '../../model/open.js';
import type { Fold } from '../../text/fold.js';
import type { Template, WordSpec } from '../../types/pack.js';
import type { Evidence } from '../../types/results.js';
import type { Dictionary } from '../dictionary/dictionary.js';
import { Columns } from '../features/columns.js';
import { readsHistory, WORD_ATTRIBUTES } from '../features/history.js';
import { createScorer, scorerBytes } from '../features/scorer.js';
import { CELLS, type Units } from '../units/scanner.js';
import { createBeam, type Decoder } from './beam.js';
import { cutProbabilities } from './marginals.js';
import { createViterbi } from './viterbi.js';

/** The model, with its window's arrays. They lie in the kernel's memory, so that nothing is copied. */
export interface Maxent {
  readonly units: Units;
  readonly gaps: Uint8Array;
  readonly tags: Uint8Array;
  /** Tags the window's units, within its gaps. */
  tag(): void;
  /** By gap, the probability of a cut in the window that was last tagged. */
  probabilities(): Float64Array;
  /** What the features of the units on both sides say of a gap. */
  evidence(gap: number): Evidence[];
}

/** The attributes of these templates that need a column. */
export const columnNames = (templates: readonly Template[]): string[] =>
  distinctAtoms(templates)
    .map(({ attribute }) => attribute)
    .filter((attribute) => !WORD_ATTRIBUTES.includes(attribute));

export function createMaxent(
  standard: string,
  parts: { spec: WordSpec; fold: Fold; dictionary: () => Dictionary },
): Maxent {
  const { spec } = parts;
  const open = openModel(spec, 'words', standard);
  const { model, templates, valuesOf } = open;
  const fixed = templates.filter((template) => !readsHistory(template));
  const spareBytes = scorerBytes(fixed) + 3 * CELLS;
  const columns = new Columns(columnNames(templates), { ...parts, valuesOf, spareBytes });
  const { units, kernel } = columns;
  const { scores, score } = createScorer(fixed, columns);
  const [gaps, tags] = [kernel.allocate(Uint8Array, CELLS), kernel.allocate(Uint8Array, CELLS)];
  const transitions = model.transitions[open.standard];
  const decode: Decoder =
    spec.decoder === 'greedy' || fixed.length < templates.length
      ? createBeam(open, columns, spec.decoder === 'greedy' ? 1 : spec.beam, { scores, gaps, tags })
      : createViterbi(kernel, transitions, { scores, gaps, tags });

  /** A unit's features, each weighed by how much it favours the tags in `sign` over the others. */
  function featuresAt(unit: number, suffix: string, sign: readonly number[]): Evidence[] {
    return fixed.flatMap(({ name, atoms, radices, table, weights }): Evidence[] => {
      const ids = atoms.map(({ attribute, at }) => columns.get(attribute)[unit + Number(at)]);
      const row = findKey(
        table,
        ids.reduce((key, id, a) => extendKey(key, radices[a], id), 0),
      );
      if (row < 0) return [];
      const values = atoms.map(({ attribute }, a) => valuesOf(attribute).names[ids[a] - 1] ?? '(unknown)');
      const sum = sign.reduce((total, factor, tag) => total + factor * weights[3 * row + tag], 0);
      return [{ template: name + suffix, values, weight: sum / 2 / model.scale }];
    });
  }

  return {
    units,
    gaps,
    tags,
    tag() {
      columns.fill();
      score(units.limit);
      decode(units.limit);
    },
    probabilities: () => cutProbabilities(scores, gaps, transitions, units.limit, model.scale),
    evidence: (gap) => [
      ...featuresAt(gap - 1, '@left', [-1, -1, 1]),
      ...featuresAt(gap, '@right', [1, -1, -1]),
    ],
  };
}
