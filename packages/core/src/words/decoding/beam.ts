import { extendKey } from '../../features/templates.js';
import { findKey } from '../../model/model.js';
import type { OpenModel } from '../../model/open.js';
import type { Columns } from '../features/columns.js';
import { createPathReader, type History, readsHistory } from '../features/history.js';
import { FIRST } from '../units/scanner.js';
import { B, E, endsWord, fits, M, S } from '../units/tags.js';

interface Path {
  readonly tag: number;
  readonly score: number;
  readonly history: History | undefined;
  readonly previous: Path | undefined;
}

/** What a decoder reads, and the tags that it writes. */
export interface Lattice {
  readonly scores: Int16Array;
  readonly gaps: Uint8Array;
  readonly tags: Uint8Array;
}

export type Decoder = (limit: number) => void;

/**
 * The decoder for templates that look at earlier decisions: it keeps the `width` best paths at each unit.
 * `scores` holds all the other templates. A width of 1 is greedy decoding.
 */
export function createBeam(
  open: OpenModel,
  columns: Columns,
  width: number,
  { scores, gaps, tags }: Lattice,
): Decoder {
  const { scale, transitions } = open.model;
  const pairs = transitions[open.standard];
  // A CRF is normalised over whole paths; maxent at each unit, which matters once paths differ in features.
  const isLocal = pairs.every((weight) => weight === 0);
  const templates = open.templates.filter(readsHistory).map((template) => ({
    ...template,
    readers: template.atoms.map((atom) => createPathReader(atom, columns, open.valuesOf)),
  }));

  function tagScores(unit: number, history: History): number[] {
    const sums = [...scores.subarray(4 * unit, 4 * unit + 4)];
    for (const { readers, radices, table, weights } of templates) {
      const row = findKey(
        table,
        readers.reduce((key, read, a) => extendKey(key, radices[a], read(unit, history)), 0),
      );
      if (row >= 0) for (let tag = B; tag < S; tag++) sums[tag] += weights[3 * row + tag];
    }
    const top = Math.max(...sums);
    const total = isLocal
      ? top + scale * Math.log(sums.reduce((z, sum) => z + Math.exp((sum - top) / scale), 0))
      : 0;
    return sums.map((sum) => sum - total);
  }

  return (limit) => {
    let paths: Path[] = [{ tag: S, score: 0, history: undefined, previous: undefined }];
    for (let unit = FIRST; unit < limit; unit++) {
      const extended: Path[] = [];
      for (const path of paths) {
        const opens = endsWord(path.tag);
        const history = opens ? { start: unit, previous: path.history } : (path.history as History);
        const own = tagScores(unit, history);
        for (const tag of opens ? [B, S] : [M, E]) {
          const score = path.score + own[tag] + pairs[4 * path.tag + tag];
          if (fits(tag, gaps[unit], gaps[unit + 1])) extended.push({ tag, score, history, previous: path });
        }
      }
      paths = extended.sort((a, b) => b.score - a.score).slice(0, width);
    }
    for (let unit = limit - 1, path = paths[0]; unit >= FIRST; unit--, path = path.previous as Path)
      tags[unit] = path.tag;
  };
}
