// What a model file holds, at either level. Its sections are:
//
//   header (JSON) │ vocabulary (text) │ for each template: keys │ weights of each standard
//
// Keys ascend and are stored as differences. Weights are whole multiples of 1 / scale. Every standard
// after the first is stored as its difference from the first.
import type { Level } from '../types/pack.js';
import { decodeIntegers, decodeText, encodeIntegers, encodeText } from './bytes.js';
import { damaged, readContainer, writeContainer } from './container.js';

/** Weights to a feature: the odds of a boundary, or of the tags B, M and E against S. */
export const WIDTH = { sentences: 1, words: 3 } as const;

export interface Table {
  readonly name: string;
  readonly fingerprint: string;
  readonly keys: Int32Array;
  /** For each standard, `WIDTH` weights to a key. */
  readonly weights: readonly Int32Array[];
}

interface Header {
  readonly level: Level;
  readonly fingerprint: string;
  readonly standards: readonly string[];
  readonly scale: number;
  /** The known values of each attribute, in the order of their ids. */
  readonly values: readonly [string, string[]][];
  /** Sentences: the abbreviations induced from the corpus. */
  readonly abbreviations: readonly string[];
  /** Words: for each standard, the weight of each pair of neighbouring tags, at `4 * first + second`. */
  readonly transitions: readonly number[][];
  /** F1 on the pack's development text, kept for when an edit to the templates has made the model unusable. */
  readonly score?: number;
}

export interface Model extends Header {
  readonly tables: readonly Table[];
  /** Words: UTF-8 lines of a corpus word's units, then its count in each standard, with tabs between. */
  readonly vocabulary: Uint8Array;
}

interface StoredHeader extends Header {
  readonly tables: readonly { name: string; fingerprint: string; size: number }[];
}

export function encodeModel({ tables, vocabulary, ...header }: Model): Uint8Array {
  const stored: StoredHeader = {
    ...header,
    tables: tables.map(({ name, fingerprint, keys }) => ({ name, fingerprint, size: keys.length })),
  };
  const integers = tables.flatMap(({ keys, weights }) => [
    keys.map((key, i) => key - (keys[i - 1] ?? 0)),
    ...weights.map((own, standard) => (standard ? own.map((weight, i) => weight - weights[0][i]) : own)),
  ]);
  return writeContainer([encodeText(JSON.stringify(stored)), vocabulary, ...integers.map(encodeIntegers)]);
}

const isString = (value: unknown): boolean => typeof value === 'string';

function parseHeader(section: Uint8Array): StoredHeader | undefined {
  try {
    const header: StoredHeader = JSON.parse(decodeText(section));
    const isSound =
      Object.hasOwn(WIDTH, header.level) &&
      header.scale > 0 &&
      header.standards.every(isString) &&
      header.abbreviations.every(isString) &&
      header.values.every(([name, values]) => isString(name) && values.every(isString)) &&
      header.tables.every(({ name }) => isString(name)) &&
      header.transitions.length === (header.level === 'words' ? header.standards.length : 0) &&
      header.transitions.every((weights) => weights.length === 16 && weights.every(Number.isInteger));
    return isSound ? header : undefined;
  } catch {
    return undefined;
  }
}

/** In ascending order, so that adding an array to its own tail makes a running sum. */
function addTo(sums: Int32Array, terms: Int32Array): Int32Array {
  for (let i = 0; i < sums.length; i++) sums[i] += terms[i];
  return sums;
}

export function decodeModel(bytes: Uint8Array, file: string): Model {
  const [first, vocabulary, ...sections] = readContainer(bytes, file);
  const header = vocabulary && parseHeader(first);
  if (!header) throw damaged(file, 'its header cannot be read');

  function integersOf(section: Uint8Array | undefined, count: number): Int32Array {
    const integers = decodeIntegers(section, count);
    if (!integers) throw damaged(file, 'a table has the wrong size');
    return integers;
  }

  const tables = header.tables.map(({ name, fingerprint, size }): Table => {
    const keys = integersOf(sections.shift(), size);
    addTo(keys.subarray(1), keys);
    const weights = [integersOf(sections.shift(), size * WIDTH[header.level])];
    // Most programs use the first standard alone, so the others are decoded when they are asked for.
    for (const section of header.standards.slice(1).map(() => sections.shift())) {
      let own: Int32Array | undefined;
      const get = (): Int32Array => {
        own ??= addTo(integersOf(section, weights[0].length), weights[0]);
        return own;
      };
      Object.defineProperty(weights, weights.length, { get, enumerable: true });
    }
    return { name, fingerprint, keys, weights };
  });
  return { ...header, tables, vocabulary };
}

/** The index of `key` in a table, or -1. */
export function findKey({ keys }: Table, key: number): number {
  let low = 0;
  for (let high = keys.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  return keys[low] === key ? low : -1;
}
