import { Cells, FARTHEST, FIRST, get, set } from './cells';

/** A table has four values for each code, one for each column. */
const ROW_BYTES = 16;

/** `column[k][i] = table[source[i]][k]`. The fields are in the order in which src/words/features/columns.ts writes them. */
@unmanaged
class Job {
  source: Cells;
  table: Cells;
  column0: Cells;
  column1: Cells;
  column2: Cells;
  column3: Cells;
}

/** Reads four units' rows, and transposes them. A few cells too many do no harm. */
function fillFours(job: Job, limit: i32): void {
  const source = job.source;
  const table = job.table;
  for (let at = 4 * FIRST; at < 4 * limit; at += 16) {
    const a = v128.load(table + ROW_BYTES * load<i32>(source + at, 0));
    const b = v128.load(table + ROW_BYTES * load<i32>(source + at, 4));
    const c = v128.load(table + ROW_BYTES * load<i32>(source + at, 8));
    const d = v128.load(table + ROW_BYTES * load<i32>(source + at, 12));
    const lowAB = v128.shuffle<i32>(a, b, 0, 4, 1, 5);
    const lowCD = v128.shuffle<i32>(c, d, 0, 4, 1, 5);
    v128.store(job.column0 + at, v128.shuffle<i64>(lowAB, lowCD, 0, 2));
    v128.store(job.column1 + at, v128.shuffle<i64>(lowAB, lowCD, 1, 3));
    if (!job.column2) continue;
    const highAB = v128.shuffle<i32>(a, b, 2, 6, 3, 7);
    const highCD = v128.shuffle<i32>(c, d, 2, 6, 3, 7);
    v128.store(job.column2 + at, v128.shuffle<i64>(highAB, highCD, 0, 2));
    v128.store(job.column3 + at, v128.shuffle<i64>(highAB, highCD, 1, 3));
  }
}

function fillOneByOne(job: Job, limit: i32): void {
  const source = job.source;
  for (let k = 0; k < (job.column2 ? 4 : 2); k++) {
    const column = get(changetype<Cells>(job) + offsetof<Job>('column0'), k);
    const table = job.table + 4 * k;
    for (let i = FIRST; i < limit; i++) set(column, i, load<i32>(table + ROW_BYTES * get(source, i)));
  }
}

/** Fills the columns, as far past the window as templates look. A job has two, or four. */
export function gather(jobs: usize, count: i32, limit: i32): void {
  for (let j = 0; j < count; j++) {
    const job = changetype<Job>(jobs + j * offsetof<Job>());
    if (ASC_FEATURE_SIMD) fillFours(job, limit + FARTHEST);
    else fillOneByOne(job, limit + FARTHEST);
  }
}
