// A double-array trie over unit ids, two 32-bit cells to a node:
//
//   nodes[2n]      base: the child for unit u, if there is one, is node base + u. 0 for a leaf
//   nodes[2n + 1]  entry << 16 | u: the unit that leads here, and the word's entry, or 0 inside a word
//
// No two nodes share a base, so a matching u proves the edge. The root's child for u is node u.

/**
 * Builds the trie. A key has a code unit for each of a word's unit ids, then 0, then its entry. Keys are sorted.
 * Nodes are placed level by level, so the most visited ones lie together.
 */
export function buildTrie(keys: readonly string[], unitCount: number): Int32Array {
  let nodes = new Int32Array(4 * (unitCount + 1));
  let baseTaken = new Uint8Array(nodes.length / 2);
  let size = unitCount + 1;
  // Where the last search ended, for each fan-out: bases before it are unlikely to fit.
  const cursors = new Int32Array(64).fill(1);

  function makeRoom(base: number): void {
    if (base + unitCount < baseTaken.length) return;
    const [oldNodes, oldTaken] = [nodes, baseTaken];
    nodes = new Int32Array(2 * oldNodes.length);
    baseTaken = new Uint8Array(2 * oldTaken.length);
    nodes.set(oldNodes);
    baseTaken.set(oldTaken);
  }

  function findBase(labels: readonly number[]): number {
    const fanOut = Math.floor(3 * Math.log2(labels.length));
    for (let base = cursors[fanOut]; ; base++) {
      makeRoom(base);
      if (baseTaken[base] || base + labels[0] <= unitCount) continue;
      let free = 0;
      while (free < labels.length && nodes[2 * (base + labels[free]) + 1] === 0) free++;
      if (free < labels.length) continue;
      baseTaken[base] = 1;
      cursors[fanOut] = Math.max(1, base - (labels.length > 2 ? 2048 : 64));
      size = Math.max(size, base + unitCount + 1);
      return base;
    }
  }

  /** A node with children to place: the keys from `from` up to `to` all go on below it. */
  let level = [{ node: 0, from: 0, to: keys.length }];
  for (let depth = 0; level.length > 0; depth++) {
    const below: typeof level = [];
    for (const { node, from, to } of level) {
      const firsts: number[] = [];
      for (let i = from; i < to; i++)
        if (i === from || keys[i].charCodeAt(depth) !== keys[i - 1].charCodeAt(depth)) firsts.push(i);
      const labels = firsts.map((i) => keys[i].charCodeAt(depth));
      const base = depth === 0 ? 0 : findBase(labels);
      nodes[2 * node] = base;
      firsts.forEach((first, k) => {
        const isWord = keys[first].charCodeAt(depth + 1) === 0;
        const child = { node: base + labels[k], from: isWord ? first + 1 : first, to: firsts[k + 1] ?? to };
        nodes[2 * child.node + 1] = ((isWord ? keys[first].charCodeAt(depth + 2) : 0) << 16) | labels[k];
        if (child.from < child.to) below.push(child);
      });
    }
    level = below;
  }
  return nodes.slice(0, 2 * size);
}

/** The node that unit `id` leads to from `node`, or 0. From the root, node 0, it is `id` itself. */
export function childOf(nodes: Int32Array, node: number, id: number): number {
  if (node === 0) return id;
  const child = nodes[2 * node] + id;
  return id !== 0 && child !== id && (nodes[2 * child + 1] & 0xffff) === id ? child : 0;
}

export const entryOf = (nodes: Int32Array, node: number): number => nodes[2 * node + 1] >>> 16;
