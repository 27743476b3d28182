import type { Span } from '../../types/results.js';
import { childOf, entryOf } from '../../words/dictionary/trie.js';
import { FIRST } from '../../words/units/scanner.js';
import type { Workspace } from '../../words/workspace.js';

export interface Part extends Span {
  /** It is one character or syllable, with its fused affix if it has one. */
  readonly isUnit: boolean;
}

/**
 * A word, which is in plain text, and then the shorter words inside it: each character or syllable, and each
 * run of them that the dictionary lists. None starts at a fused affix, which may be only a syllable's last letter.
 */
export function partsOf(word: string, workspace: Workspace): Part[] {
  const { nodes, idOf } = workspace.dictionary();
  const folded = workspace.folder();
  const { units } = workspace;
  units.scan(word, 0);
  const { starts, ends, types, affixes, limit } = units;
  const idAt = (unit: number): number => idOf(folded(types[unit]));
  const parts: Part[] = [];
  const add = (first: number, last: number, isUnit: boolean): void => {
    if (first > FIRST || last < limit - 1) parts.push({ start: starts[first], end: ends[last], isUnit });
  };

  for (let first = FIRST; first < limit; first++) {
    if (affixes[types[first]]) continue;
    const whole = affixes[types[first + 1]] ? first + 1 : first;
    add(first, whole, true);
    for (let node = idAt(first), last = first + 1; node !== 0 && last < limit; last++) {
      node = childOf(nodes, node, idAt(last));
      if (node !== 0 && last > whole && entryOf(nodes, node) !== 0) add(first, last, false);
    }
  }
  return [{ start: 0, end: word.length, isUnit: parts.length === 0 }, ...parts];
}
