// The quick way through ordinary units. It reads each character once, and stops at anything that it has not been
// taught or that needs care. A run of up to eight letters is known by their numbers, packed into two integers:
//
//   "cat"   high 00 00 00 00   low 00 c a t   → a slot of `runs`:  high │ low │ type
import { slotFor } from '../../features/hashing.js';
import { EXTENDS, IRREGULAR, NUMBER_SHIFT, ROLE, RUN, SINGLE, TRAILING } from './roles.js';
import { NOTHING } from './unit-types.js';

const LONGEST_RUN = 8;
const SLOT_BITS = 14;
const SLOT_CELLS = 4;
/** Each key has two slots side by side. */
const slotOf = (high: number, low: number): number =>
  slotFor(low ^ Math.imul(high, 0x85ebca6b), 33 - SLOT_BITS) * 2 * SLOT_CELLS;

const isKnownSingle = (cell: number): boolean =>
  (cell & (ROLE | IRREGULAR | EXTENDS)) === SINGLE && cell > SINGLE;

/** The arrays to fill, from `limit` on. */
export interface UnitArrays {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly types: Int32Array;
  limit: number;
  readonly spaces: Int32Array;
  spaceCount: number;
}

export class QuickScan {
  private readonly runs = new Int32Array(SLOT_CELLS << SLOT_BITS);

  constructor(
    private readonly roles: Int32Array,
    private readonly stemLengths: Uint8Array,
    private readonly spacesInWords: boolean,
  ) {}

  forget(): void {
    const { roles } = this;
    for (let code = 0; code < roles.length; code++)
      if ((roles[code] & ROLE) === SINGLE) roles[code] &= (1 << NUMBER_SHIFT) - 1;
    this.runs.fill(0);
  }

  teach(text: string, start: number, end: number, type: number): void {
    const { roles, runs } = this;
    const role = roles[text.charCodeAt(start)] & (ROLE | IRREGULAR | EXTENDS);
    if (role === SINGLE && end === start + 1) roles[text.charCodeAt(start)] = SINGLE | (type << NUMBER_SHIFT);
    if (role < RUN || role > ROLE || end - start > LONGEST_RUN) return;
    let [high, low] = [0, 0];
    for (let i = start; i < end; i++) {
      const cell = roles[text.charCodeAt(i)];
      if ((cell & (ROLE | IRREGULAR)) !== role) return;
      high = (high << 8) | (low >>> 24);
      low = (low << 8) | (cell >> NUMBER_SHIFT);
    }
    const slot = slotOf(high, low);
    if (runs[slot] === high && runs[slot + 1] === low) return;
    runs.copyWithin(slot + SLOT_CELLS, slot, slot + SLOT_CELLS);
    runs.set([high, low, type], slot);
  }

  /** Reads units while there are fewer than `most`, and returns where it stopped. Past its end, a text reads as a space. */
  read(text: string, from: number, units: UnitArrays, most: number): number {
    const { roles, runs, stemLengths, spacesInWords } = this;
    const { starts, ends, types } = units;
    const length = text.length;
    let { limit } = units;
    let start = from;
    let code = text.charCodeAt(start);
    let cell = roles[code];
    while (limit < most) {
      // A known character that stands alone is a whole unit if the next is one too.
      const last = isKnownSingle(cell) ? Math.min(length - 1, start + most - limit - 1) : 0;
      while (start < last) {
        const next = roles[text.charCodeAt(start + 1)];
        if (!isKnownSingle(next)) break;
        starts[limit] = start;
        ends[limit] = ++start;
        types[limit++] = cell >> NUMBER_SHIFT;
        cell = next;
      }

      const role = cell & (ROLE | IRREGULAR | EXTENDS);
      let at = start + 1;
      let type = 0;
      if (role === SINGLE) {
        type = cell >> NUMBER_SHIFT;
        code = at < length ? text.charCodeAt(at) : 0x20;
        cell = roles[code];
      } else if (role >= RUN && role <= ROLE) {
        let high = 0;
        let low = 0;
        for (at = start; (cell & (ROLE | IRREGULAR)) === role; cell = roles[code]) {
          high = (high << 8) | (low >>> 24);
          low = (low << 8) | (cell >> NUMBER_SHIFT);
          code = ++at < length ? text.charCodeAt(at) : 0x20;
        }
        let slot = slotOf(high, low);
        const difference = (runs[slot] ^ high) | (runs[slot + 1] ^ low);
        slot += ((difference | -difference) >> 31) & SLOT_CELLS;
        if (runs[slot] === high && runs[slot + 1] === low && at - start <= LONGEST_RUN) type = runs[slot + 2];
      }
      if ((cell & (ROLE | IRREGULAR | EXTENDS)) === TRAILING) {
        code = ++at < length ? text.charCodeAt(at) : 0x20;
        cell = roles[code];
      }
      if (type === 0 || cell & (IRREGULAR | EXTENDS) || (cell & ROLE) === TRAILING) break;

      starts[limit] = start;
      if (stemLengths[type] > 0) {
        ends[limit] = starts[limit + 1] = start + stemLengths[type];
        types[limit++] = type + 1;
        type += 2;
      }
      ends[limit] = start = at;
      types[limit++] = type;
      if (code !== 0x20) continue;

      if (at + 1 >= length) break;
      code = text.charCodeAt(at + 1);
      cell = roles[code];
      if ((cell & ROLE) < SINGLE || cell & IRREGULAR || limit >= most) break;
      start++;
      if (spacesInWords) continue;
      units.spaces[units.spaceCount++] = limit;
      starts[limit] = at;
      ends[limit] = start;
      types[limit++] = NOTHING;
    }
    units.limit = limit;
    return start;
  }
}
