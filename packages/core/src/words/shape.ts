// Templates of one *shape*, such as text(-1), text(0) and text(1), have the same key at shifted places. So
// the key is looked up once, and its row holds a weight for each of them:
//
//   units       a      b      c
//   row of b  [ w(1)   w(0)   w(-1) ]    for the scores of a, b and c
//
// A weight is four 16-bit scores: B, M, E and, always 0, S. A shape with few possible keys is *dense*, and
// has a row for each. Any other finds its rows in a hash table.
import type { WeightedTemplate } from '../model/open.js';
import type { Columns } from './columns.js';
import { CELLS } from './units.js';

export const WEIGHT_BYTES = 8;

const MOST_DENSE_WEIGHTS = 1 << 17;
const GOLDEN_RATIO = 0x9e3779b1;

/** The templates of one shape, from the rightmost to the leftmost. */
export type Shape = readonly WeightedTemplate[];

/** The offset of a template's first atom. */
export const shiftOf = ({ atoms }: WeightedTemplate): number => Number(atoms[0].at);

export function groupByShape(templates: readonly WeightedTemplate[]): Shape[] {
  const shapes = new Map<string, Shape>();
  for (const template of templates.filter(({ atoms }) => atoms.length > 0)) {
    const name = template.atoms
      .map(({ attribute, at }) => `${attribute} ${Number(at) - shiftOf(template)}`)
      .join();
    shapes.set(name, [...(shapes.get(name) ?? []), template]);
  }
  return [...shapes.values()].map((shape) => shape.toSorted((a, b) => shiftOf(b) - shiftOf(a)));
}

/** A hashed shape's row count is an upper bound, since its templates share keys. */
function sizesOf(shape: Shape): { rowCount: number; slotBits: number } {
  const possibleKeys = shape[0].radices.reduce((product, radix) => product * radix);
  if (possibleKeys * shape.length <= MOST_DENSE_WEIGHTS) return { rowCount: possibleKeys, slotBits: 0 };
  const rowCount = shape.reduce((sum, { table }) => sum + table.keys.length, 1);
  return { rowCount, slotBits: 32 - Math.clz32(Math.ceil(1.25 * rowCount)) };
}

export function shapeBytes(shape: Shape): number {
  const { rowCount, slotBits } = sizesOf(shape);
  return WEIGHT_BYTES * shape.length * rowCount + 8 * 2 ** slotBits + 12 * CELLS;
}

/** Copies the weights into their rows. For a hashed shape, it fills `slots` with each key and its row's address. */
function loadWeights(shape: Shape, cells: Int16Array, slots: Int32Array, slotBits: number): void {
  const rowBytes = WEIGHT_BYTES * shape.length;
  const base = cells.byteOffset;
  let next = base;
  for (let t = 0; t < shape.length; t++) {
    const { table, weights } = shape[t];
    for (let k = 0; k < table.keys.length; k++) {
      const key = table.keys[k];
      if ((weights[3 * k] | weights[3 * k + 1] | weights[3 * k + 2]) === 0) continue;
      let address = base + key * rowBytes;
      if (slotBits > 0) {
        let slot = (Math.imul(key, GOLDEN_RATIO) >>> (32 - slotBits)) << 1;
        while (slots[slot + 1] !== 0 && slots[slot] !== key) slot = (slot + 2) & (slots.length - 1);
        if (slots[slot + 1] === 0) {
          slots[slot] = key;
          slots[slot + 1] = next;
          next += rowBytes;
        }
        address = slots[slot + 1];
      }
      const cell = ((address - base) >> 1) + 4 * t;
      for (let tag = 0; tag < 3; tag++) cells[cell + tag] = weights[3 * k + tag];
    }
  }
}

/** Returns the addresses of the shape's `Shape` record (see assembly/score.ts) and of its rows by unit. */
export function layOutShape(shape: Shape, columns: Columns): { record: number; rows: number } {
  const { machine } = columns;
  const { rowCount, slotBits } = sizesOf(shape);
  const isDense = slotBits === 0;
  const cells = machine.allocate(Int16Array, 4 * shape.length * rowCount);
  const slots = machine.allocate(Int32Array, 2 << slotBits);
  loadWeights(shape, cells, slots, slotBits);

  // A dense shape's factors are scaled, so that the key comes out as its row's address.
  const [{ atoms, radices }] = shape;
  const digits = atoms.flatMap(({ attribute, at }, a) => [
    columns.get(attribute).byteOffset + 4 * (Number(at) - shiftOf(shape[0])),
    radices
      .slice(a + 1)
      .reduce((product, radix) => Math.imul(product, radix), isDense ? WEIGHT_BYTES * shape.length : 1),
  ]);
  const rows = machine.allocate(Int32Array, CELLS).byteOffset;
  const shifts = shape.map(shiftOf);
  const record = machine.store([
    isDense ? rows : machine.allocate(Int32Array, CELLS).byteOffset,
    rows,
    Math.min(...shifts),
    Math.max(...shifts),
    isDense ? cells.byteOffset : 0,
    machine.store(digits),
    atoms.length,
    isDense ? 0 : slots.byteOffset,
    32 - slotBits,
  ]);
  return { record, rows };
}
