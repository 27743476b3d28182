function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(row[j] + (a[i] === b[j] ? 0 : 1), row[j + 1] + 1, next[j] + 1));
    }
    row = next;
  }
  return row[b.length];
}

/** The message for a name that is not among `known`: the nearest one if it looks like a slip, and all of them. */
export function unknownName(what: string, name: string, known: readonly string[]): string {
  const shown = name.slice(0, 80);
  const [nearest] = known
    .map((other) => ({ other, distance: editDistance(shown.toLowerCase(), other.toLowerCase()) }))
    .filter(({ distance }) => distance <= Math.min(2, shown.length / 2))
    .sort((a, b) => a.distance - b.distance);
  const guess = nearest ? ` Did you mean "${nearest.other}"?` : '';
  return `Unknown ${what} "${shown}".${guess} ${known.length ? `Known: ${known.join(', ')}.` : 'None is defined.'}`;
}
