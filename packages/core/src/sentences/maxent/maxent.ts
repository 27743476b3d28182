import { atomName, distinctAtoms, extendKey, firesAt } from '../../features/templates.js';
import { openModel } from '../../model/open.js';
import type { Evidence } from '../../types/results.js';
import type { RulePass, Surroundings } from '../rules/rule-pass.js';
import type { Context } from '../scanning/context.js';
import { createAtomReader } from './features.js';
import { weightsOf } from './weights.js';

/** Gives the log-odds of a boundary, and adds each feature's part to `evidence` if it is given. */
export type Maxent = (context: Context, evidence?: Evidence[]) => number;

export function createMaxent(surroundings: Surroundings, guess: RulePass, atLineBreaks: boolean): Maxent {
  const {
    model,
    valuesOf,
    templates: all,
  } = openModel(surroundings.spec, 'sentences', surroundings.standard);
  const templates = all.filter((template) => firesAt(template, atLineBreaks));
  const atoms = distinctAtoms(templates);
  const abbreviations = [...surroundings.abbreviations, ...model.abbreviations];
  const reader = createAtomReader(atoms, { ...surroundings, abbreviations }, guess, valuesOf);
  const names = atoms.map(atomName);
  const atomsOf = templates.map((template) => template.atoms.map((atom) => names.indexOf(atomName(atom))));
  const weights = templates.map(weightsOf);
  // The digits of all keys, end to end: each one's atom and radix, and how many each template has.
  const digits = Int32Array.from(atomsOf.flat());
  const radices = Int32Array.from(templates.flatMap((template) => template.radices));
  const sizes = Int32Array.from(atomsOf, ({ length }) => length);
  const ids = new Int32Array(atoms.length);

  return (context, evidence) => {
    reader.read(context, ids);
    let sum = 0;
    for (let t = 0, digit = 0; t < sizes.length; t++) {
      let key = 0;
      for (const end = digit + sizes[t]; digit < end; digit++)
        key = extendKey(key, radices[digit], ids[digits[digit]]);
      const weight = weights[t].of(key);
      sum += weight;
      if (!evidence) continue;
      const values = atomsOf[t].map((atom) => reader.valueAt(context, atom));
      evidence.push({ template: templates[t].name, values, weight: weight / model.scale });
    }
    return sum / model.scale;
  };
}
