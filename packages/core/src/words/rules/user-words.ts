import { FIRST, type Units } from '../units/scanner.js';
import type { Speller } from '../units/spelling.js';
import type { Constraints, Reason } from './constraints.js';

const USER_WORD: Reason = { name: 'user-word', action: 'word', kind: undefined };

interface Node {
  isWord: boolean;
  next?: Map<string, Node>;
}

/** Makes each user word one word, over whatever the rules said. The leftmost wins, then the longest. */
export function createUserWordPass(
  words: readonly string[],
  spell: Speller,
): (units: Units, folded: (type: number) => string, constraints: Constraints) => void {
  const root: Node = { isWord: false };
  for (const word of words) {
    let node = root;
    for (const unit of spell(word)) {
      node.next ??= new Map();
      const child = node.next.get(unit) ?? { isWord: false };
      node.next.set(unit, child);
      node = child;
    }
    node.isWord = true;
  }

  return ({ types, limit }, folded, constraints) => {
    for (let first = FIRST; first < limit; ) {
      let next = 0;
      let node: Node | undefined = root;
      for (let i = first; node && i < limit; i++) {
        node = node.next?.get(folded(types[i]));
        if (node?.isWord) next = i + 1;
      }
      if (next) constraints.apply(USER_WORD, first, next);
      first = next || first + 1;
    }
  };
}
