import { Values } from '../../features/values.js';
import { decodeText, toBytes } from '../../model/bytes.js';
import { readModel } from '../../model/open.js';
import { createFold } from '../../text/fold.js';
import { createUnaccent } from '../../text/unaccent.js';
import type { Pack, WordSpec } from '../../types/pack.js';
import { createSpeller } from '../units/spelling.js';
import { type Lexicon, readDictionary, readVocabulary, unaccentedTwin } from './lexicon.js';
import { buildWordIndex, decodeWordIndex, type WordIndex } from './word-index.js';

/** Costs are negative log probabilities, in sixteenths. */
export const COST_SCALE = 16;
const UNKNOWN_COST = 21 * COST_SCALE;
/** How much the corpora of other standards count, beside the standard's own. */
const OTHER_STANDARDS = 0.05;

/** The word index as one standard sees it. Entry 0 stands for any word that it lacks. */
export interface Dictionary {
  readonly nodes: Int32Array;
  /** By entry. */
  readonly costs: Int32Array;
  /** The id of a folded unit, or 0. */
  idOf(unit: string): number;
  partOfSpeech(entry: number): string;
  /** Which lexicons have the word: dictionaries by name, `own` and `other` for the standards' corpora. */
  sources(entry: number): string;
}

/** A pack's dictionaries, one vocabulary for each of its standards, and perhaps the unaccented twins of both. */
export function lexiconsOf(pack: Pack, spec: WordSpec, vocabularies: readonly Lexicon[]): Lexicon[] {
  const spell = createSpeller(spec.units, createFold(pack.folding));
  const lexicons = [
    ...spec.dictionaries.map((dictionary) => readDictionary(dictionary, spell)),
    ...vocabularies,
  ];
  const unaccent = pack.diacritics && createUnaccent(pack.diacritics);
  return unaccent ? [...lexicons, ...lexicons.map((lexicon) => unaccentedTwin(lexicon, unaccent))] : lexicons;
}

export const indexWords = (pack: Pack, lexicons: readonly Lexicon[]): WordIndex => ({
  ...buildWordIndex(lexicons),
  ...(pack.diacritics && { hasTwins: true }),
});

function vocabulariesOf(pack: Pack, spec: WordSpec): Lexicon[] {
  if (spec.model === undefined) return [];
  const { vocabulary, standards } = readModel(spec, 'words');
  const lexicons = readVocabulary(decodeText(vocabulary), standards.length);
  return pack.standards.map((standard) => lexicons[standards.indexOf(standard)] ?? { counts: new Map() });
}

const indexes = new WeakMap<WordSpec, WordIndex>();

/** A built pack carries its index. For a pack folder it is made on first use. */
export function wordIndexOf(pack: Pack, spec: WordSpec): WordIndex {
  const index =
    indexes.get(spec) ??
    (spec.index === undefined
      ? indexWords(pack, lexiconsOf(pack, spec, vocabulariesOf(pack, spec)))
      : decodeWordIndex(toBytes(spec.index), spec.modelFile));
  indexes.set(spec, index);
  return index;
}

export function openDictionary(index: WordIndex, spec: WordSpec, standard: number): Dictionary {
  const { entries, totals, units, partsOfSpeech } = index;
  const width = totals.length + 1;
  const own = spec.dictionaries.length + standard;
  const originals = totals.slice(0, index.hasTwins ? totals.length / 2 : totals.length);
  const names = originals.map((_, i) => spec.dictionaries[i]?.name ?? (i === own ? 'own' : 'other'));
  const weights = originals.map(
    (total, i) =>
      (spec.dictionaries[i]?.weight ?? spec.vocabularyWeight * (i === own ? 1 : OTHER_STANDARDS)) / total,
  );
  const costs = new Int32Array(entries.length / width);
  for (let entry = 0; entry < costs.length; entry++) {
    let probability = 0;
    for (let i = 0; i < totals.length; i++) {
      const band = entries[entry * width + 1 + i];
      if (band > 0) probability += weights[i % weights.length] * 2 ** (band - 1);
    }
    costs[entry] = Math.min(UNKNOWN_COST, Math.round(-Math.log(probability) * COST_SCALE));
  }
  const ids = new Values(units);

  /** By the set of lexicons, as binary digits. */
  const sourceNames = new Map<string, string>();
  function nameSources(entry: number): string {
    const has = (lexicon: number): boolean =>
      lexicon < totals.length && entries[entry * width + 1 + lexicon] > 0;
    const exact = names.filter((_, i) => has(i));
    const found = exact.length > 0 ? exact : names.filter((_, i) => has(names.length + i));
    const joined = [...new Set([...found.filter((name) => name === 'own'), ...found])].join('+');
    return joined === '' ? 'none' : exact.length > 0 ? joined : `${joined}, unaccented`;
  }

  return {
    nodes: index.nodes,
    costs,
    idOf: (unit) => ids.id(unit),
    partOfSpeech: (entry) => partsOfSpeech[entries[entry * width] - 1] ?? 'none',
    sources(entry) {
      let found = '';
      for (let i = 0; i < totals.length; i++) found += entries[entry * width + 1 + i] > 0 ? '1' : '0';
      const name = sourceNames.get(found) ?? nameSources(entry);
      sourceNames.set(found, name);
      return name;
    },
  };
}
