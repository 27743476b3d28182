// Numbers the features of some examples. Standards share weights by feature augmentation: a *slot* is a
// feature in one standard, and its weights are the feature's shared ones plus the slot's own.
//
//   example i, template t → slots[i * templateCount + t] → featureOf[slot] → a key in that template

import type { Template } from '@tsheg/core/internal';
import { distinctAtoms, extendKey, firesAt, radixFor } from '@tsheg/core/internal';
import type { Examples } from './examples.js';

export interface Events
  extends Pick<Examples, 'outcomes' | 'outcomeCount' | 'standards' | 'weights' | 'sequenceEnds'> {
  readonly templateCount: number;
  /** Slot 0, of feature 0, stands for every feature that fell below the cut-off. Its weights stay 0. */
  readonly slots: Int32Array;
  readonly featureOf: Int32Array;
  readonly standardOf: Uint8Array;
  /** The summed weight of the examples in which each slot fires. */
  readonly slotCounts: Float64Array;
  /** For each template, its features' keys in ascending order. Features are numbered from 1 in that order. */
  readonly keys: readonly Int32Array[];
  readonly featureCount: number;
  readonly standardCount: number;
  /** The values that each attribute keeps, most frequent first. */
  readonly values: [string, string[]][];
}

/** The values that an earlier model has numbered. A `closed` attribute takes no more. */
export interface Numbering {
  readonly known: ReadonlyMap<string, readonly string[]>;
  readonly closed: ReadonlySet<string>;
}

/**
 * Renumbers each attribute's values by frequency, after any that are numbered already. Those below the cut-off
 * become "unknown", which the model then learns about.
 */
function rankValues(
  examples: Examples,
  templates: readonly Template[],
  cutoff: number,
  earlier: Numbering | undefined,
): Map<string, { kept: string[]; ids: Int32Array }> {
  const atoms = distinctAtoms(templates);
  const attributes = [...new Set(atoms.map(({ attribute }) => attribute))];
  return new Map(
    attributes.map((attribute) => {
      const { names } = examples.valuesOf(attribute);
      const counts = new Int32Array(names.length + 1);
      for (const atom of atoms.filter((other) => other.attribute === attribute)) {
        const own = new Int32Array(counts.length);
        for (const id of examples.column(atom)) counts[id] = Math.max(counts[id], ++own[id]);
      }
      const known = earlier?.known.get(attribute) ?? [];
      const knownIds = new Map(known.map((name, i) => [name, i + 1]));
      const ranked = names
        .map((_, i) => i + 1)
        .filter(
          (id) => counts[id] >= cutoff && !knownIds.has(names[id - 1]) && !earlier?.closed.has(attribute),
        )
        .sort((a, b) => counts[b] - counts[a] || (names[a - 1] < names[b - 1] ? -1 : 1));
      const ids = counts.map((_, id) => knownIds.get(names[id - 1]) ?? 0);
      for (let rank = 0; rank < ranked.length; rank++) ids[ranked[rank]] = known.length + rank + 1;
      return [attribute, { kept: [...known, ...ranked.map((id) => names[id - 1])], ids }];
    }),
  );
}

/** The keys that occur at least `cutoff` times, ascending. */
function frequentKeys(keys: Int32Array, cutoff: number): Int32Array {
  const sorted = keys.toSorted();
  return sorted.filter((key, i) => key !== sorted[i - 1] && key === sorted[i + cutoff - 1]);
}

/** With an `earlier` model no feature is cut off, since that model may have a weight for any. */
export function toEvents(
  examples: Examples,
  templates: readonly Template[],
  standardCount: number,
  cutoff: number,
  earlier?: Numbering,
): Events {
  const { outcomes, outcomeCount, standards, weights, sequenceEnds } = examples;
  const ranks = rankValues(examples, templates, cutoff, earlier);
  const slots = new Int32Array(outcomes.length * templates.length);
  const [featureOf, standardOf, slotCounts] = [[0], [0], [0]];
  let featureCount = 1;

  const keys = templates.map((template, t) => {
    const { atoms } = template;
    const fires = (example: number): boolean => firesAt(template, examples.atLineBreaks?.[example] === 1);
    const found = new Int32Array(outcomes.length);
    for (const atom of atoms) {
      const { kept, ids } = ranks.get(atom.attribute) as { kept: string[]; ids: Int32Array };
      const [column, radix] = [examples.column(atom), radixFor(kept.length)];
      for (let i = 0; i < found.length; i++) found[i] = extendKey(found[i], radix, ids[column[i]]);
    }
    const frequent = frequentKeys(
      examples.atLineBreaks ? found.filter((_, i) => fires(i)) : found,
      atoms.length && !earlier ? cutoff : 1,
    );
    const rows = new Map(Array.from(frequent, (key, row) => [key, row]));
    const slotOf = new Int32Array(frequent.length * standardCount);
    for (let i = 0; i < found.length; i++) {
      const row = rows.get(found[i]);
      if (row === undefined || !fires(i)) continue;
      const cell = row * standardCount + standards[i];
      if (slotOf[cell] === 0) {
        slotOf[cell] = featureOf.push(featureCount + row) - 1;
        standardOf.push(standards[i]);
        slotCounts.push(0);
      }
      slots[i * templates.length + t] = slotOf[cell];
      slotCounts[slotOf[cell]] += weights[i];
    }
    featureCount += frequent.length;
    return frequent;
  });

  return {
    ...{ outcomes, outcomeCount, standards, weights, sequenceEnds, slots, keys, featureCount, standardCount },
    templateCount: templates.length,
    featureOf: Int32Array.from(featureOf),
    standardOf: Uint8Array.from(standardOf),
    slotCounts: Float64Array.from(slotCounts),
    values: [...ranks].map(([attribute, { kept }]) => [attribute, kept]),
  };
}
