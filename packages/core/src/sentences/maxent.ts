import { atomName, distinctAtoms, extendKey } from '../features/templates.js';
import { findKey } from '../model/model.js';
import { openModel } from '../model/open.js';
import type { Fold } from '../text/fold.js';
import type { SentenceSpec } from '../types/pack.js';
import type { Evidence } from '../types/results.js';
import type { Context } from './context.js';
import { createAtomReaders } from './features.js';

/** Gives the log-odds of a boundary, and adds each feature's part to `evidence` if it is given. */
export type Maxent = (context: Context, evidence?: Evidence[]) => number;

export function createMaxent(
  spec: SentenceSpec,
  fold: Fold,
  standard: string,
  abbreviations: readonly string[],
): Maxent {
  const { model, templates, valuesOf } = openModel(spec, 'sentences', standard);
  const atoms = distinctAtoms(templates);
  const readers = createAtomReaders(atoms, spec, fold, [...abbreviations, ...model.abbreviations]);
  const numberings = atoms.map(({ attribute }) => valuesOf(attribute));
  const names = atoms.map(atomName);
  const slots = templates.map((template) => template.atoms.map((atom) => names.indexOf(atomName(atom))));
  const ids = new Int32Array(atoms.length);

  const values = atoms.map(() => '');

  return (context, evidence) => {
    for (let i = 0; i < ids.length; i++) {
      values[i] = readers[i](context);
      ids[i] = numberings[i].id(values[i]);
    }
    let sum = 0;
    for (let t = 0; t < templates.length; t++) {
      const { name, table, weights, radices } = templates[t];
      let key = 0;
      for (let i = 0; i < radices.length; i++) key = extendKey(key, radices[i], ids[slots[t][i]]);
      const row = findKey(table, key);
      if (row < 0) continue;
      sum += weights[row];
      evidence?.push({
        template: name,
        values: slots[t].map((i) => values[i]),
        weight: weights[row] / model.scale,
      });
    }
    return sum / model.scale;
  };
}
