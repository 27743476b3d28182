import { atomName, distinctAtoms, extendKey, firesAt } from '../../features/templates.js';
import { heaviest } from '../../levels/evidence.js';
import { openModel } from '../../model/open.js';
import type { Evidence } from '../../types/results.js';
import type { RulePass, Surroundings } from '../rules/rule-pass.js';
import type { Context } from '../scanning/context.js';
import { createAtomReader } from './features.js';
import { planStages, type Summand } from './stages.js';
import { weightsOf } from './weights.js';

export interface Maxent {
  isBoundary(context: Context): boolean;
  explain(context: Context): { boundary: boolean; probability: number; features: Evidence[] };
}

function weightOf({ atoms, radices, weights }: Summand, ids: Int32Array): number {
  let key = 0;
  for (let a = 0; a < atoms.length; a++) key = extendKey(key, radices[a], ids[atoms[a]]);
  return weights.of(key);
}

export function createMaxent(surroundings: Surroundings, guess: RulePass, atLineBreaks: boolean): Maxent {
  const { spec, standard } = surroundings;
  const { model, valuesOf, templates: all } = openModel(spec, 'sentences', standard);
  const templates = all.filter((template) => firesAt(template, atLineBreaks));
  const atoms = distinctAtoms(templates);
  const abbreviations = [...surroundings.abbreviations, ...model.abbreviations];
  const reader = createAtomReader(atoms, { ...surroundings, abbreviations }, guess, valuesOf);
  const names = atoms.map(atomName);
  const summands = templates.map(
    (template): Summand => ({
      name: template.name,
      atoms: template.atoms.map((atom) => names.indexOf(atomName(atom))),
      radices: template.radices,
      weights: weightsOf(template),
    }),
  );
  const stages = planStages(summands, reader.readings);
  const leastSum = model.scale * Math.log(spec.threshold / (1 - spec.threshold));
  const ids = new Int32Array(atoms.length);

  return {
    isBoundary(context) {
      let sum = 0;
      for (const { readings, templates: own, least, most } of stages) {
        if (sum + least >= leastSum) return true;
        if (sum + most < leastSum) return false;
        for (const reading of readings) reading.read(context, ids);
        for (const template of own) sum += weightOf(template, ids);
      }
      return sum >= leastSum;
    },
    explain(context) {
      for (const reading of reader.readings) reading.read(context, ids);
      const parts = summands.map((template) => weightOf(template, ids));
      const sum = parts.reduce((total, part) => total + part, 0);
      const features = summands.map((template, t) => ({
        template: template.name,
        values: template.atoms.map((atom) => reader.valueAt(context, atom)),
        weight: parts[t] / model.scale,
      }));
      const probability = 1 / (1 + Math.exp(-sum / model.scale));
      return { boundary: sum >= leastSum, probability, features: heaviest(features) };
    },
  };
}
