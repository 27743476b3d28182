import { type Cells, FIRST, get, set } from './cells';

/** Fills columns. `jobs` holds a column, a table and a source for each: `column[i] = table[source[i]]`. */
export function gather(jobs: Cells, count: i32, limit: i32): void {
  for (let job = 0; job < 3 * count; job += 3) {
    const column = get(jobs, job);
    const table = get(jobs, job + 1);
    const source = get(jobs, job + 2);
    // Two at a time; one cell too many does no harm.
    for (let i = FIRST; i < limit + FIRST; i += 2) {
      set(column, i, get(table, get(source, i)));
      set(column, i + 1, get(table, get(source, i + 1)));
    }
  }
}
