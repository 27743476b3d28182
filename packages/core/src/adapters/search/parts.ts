import { childOf, entryOf } from '../../words/dictionary/trie.js';
import { FIRST } from '../../words/units/scanner.js';
import type { Workspace } from '../../words/workspace.js';

/**
 * The shorter words inside a word, which is in plain text: each character or syllable, and each run of them
 * that the dictionary lists. None starts at a fused affix, which may be only a syllable's last letter.
 */
export function partsOf(word: string, workspace: Workspace): string[] {
  const { nodes, idOf } = workspace.dictionary();
  const folded = workspace.folder();
  const { units } = workspace;
  units.scan(word, 0);
  const { starts, ends, types, affixes, limit } = units;
  const idAt = (unit: number): number => idOf(folded(types[unit]));
  const parts: string[] = [];
  const add = (first: number, last: number): void => {
    if (first > FIRST || last < limit - 1) parts.push(word.slice(starts[first], ends[last]));
  };

  for (let first = FIRST; first < limit; first++) {
    if (affixes[types[first]]) continue;
    const whole = affixes[types[first + 1]] ? first + 1 : first;
    add(first, whole);
    for (let node = idAt(first), last = first + 1; node !== 0 && last < limit; last++) {
      node = childOf(nodes, node, idAt(last));
      if (node !== 0 && last > whole && entryOf(nodes, node) !== 0) add(first, last);
    }
  }
  return parts;
}
