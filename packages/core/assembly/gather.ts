import { Cells, FIRST, get } from './cells';

/** Fills columns. `jobs` holds a column, a table and a source for each: `column[i] = table[source[i]]`. */
export function gather(jobs: Cells, count: i32, limit: i32): void {
  for (let job = 0; job < 3 * count; job += 3) {
    const column = get(jobs, job);
    const table = get(jobs, job + 1);
    const source = get(jobs, job + 2);
    // Four at a time; a few cells too many do no harm.
    for (let at = 4 * FIRST; at < 4 * (limit + FIRST); at += 16) {
      const from = source + at;
      const to = column + at;
      store<i32>(to, get(table, load<i32>(from, 0)), 0);
      store<i32>(to, get(table, load<i32>(from, 4)), 4);
      store<i32>(to, get(table, load<i32>(from, 8)), 8);
      store<i32>(to, get(table, load<i32>(from, 12)), 12);
    }
  }
}
