import { compilePack } from '../compile.js';
import { extendKey, radixFor, templatesInUse } from '../features/templates.js';
import { encodeModel, WIDTH } from '../model/model.js';

export const TOY = 'code: xx\nname: Toy\n';

/** Compiles a pack from the texts of its files. */
export const toyPack = (files) => compilePack({ read: (path) => ({ 'pack.yaml': TOY, ...files })[path] });

/**
 * Gives a pack a model with chosen weights, in log-odds: `{ L1: { dr: -3 }, Pair: { 'a b': [2, 0, 0] } }`.
 * The template `bias` has the one feature ''.
 */
export function withWeights(pack, level, chosen, { transitions = new Array(16).fill(0), ...rest } = {}) {
  const spec = pack[level];
  const templates = templatesInUse(spec);
  const features = ({ name }) => Object.entries(chosen[name] ?? {});
  const values = new Map();
  for (const template of templates) {
    template.atoms.forEach(({ attribute }, a) => {
      const more = features(template).map(([feature]) => feature.split(' ')[a]);
      values.set(attribute, [...new Set([...(values.get(attribute) ?? []), ...more])]);
    });
  }
  const keyOf = (atoms, feature) =>
    atoms.reduce((key, { attribute }, a) => {
      const known = values.get(attribute);
      return extendKey(key, radixFor(known.length), known.indexOf(feature.split(' ')[a]) + 1);
    }, 0);
  const tables = templates.map((template) => {
    const rows = features(template)
      .map(([feature, weights]) => ({ key: keyOf(template.atoms, feature), weights: [weights].flat() }))
      .sort((a, b) => a.key - b.key);
    if (rows.some(({ weights }) => weights.length !== WIDTH[level]))
      throw new Error('Wrong number of weights');
    return {
      name: template.name,
      fingerprint: template.fingerprint,
      keys: Int32Array.from(rows, ({ key }) => key),
      weights: pack.standards.map(() =>
        Int32Array.from(rows.flatMap(({ weights }) => weights.map((w) => 16 * w))),
      ),
    };
  });
  const model = encodeModel({
    level,
    fingerprint: spec.fingerprint,
    standards: pack.standards,
    scale: 16,
    values: [...values],
    abbreviations: [],
    transitions: level === 'words' ? pack.standards.map(() => transitions) : [],
    vocabulary: new Uint8Array(),
    tables,
    ...rest,
  });
  return { ...pack, [level]: { ...spec, model } };
}

/** The error that `action` throws. */
export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Expected an error');
}
