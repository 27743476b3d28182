// A *group* of templates, such as text(-1), text(0) and text(1), has the same key at shifted units. So
// the key is looked up once, and its row holds a weight for each of them:
//
//   units       a      b      c
//   row of b  [ w(1)   w(0)   w(-1) ]    for the scores of a, b and c
//
// A row is one, two or four weights wide, so templates that lie further apart make several groups.
// A weight is four 16-bit scores: B, M, E and, always 0, S. A group with few possible keys is *dense*, and
// has a row for each. Any other finds its rows in a hash table.
import { possibleKeys } from '../../features/templates.js';
import type { WeightedTemplate } from '../../model/open.js';
import { CELLS } from '../units/scanner.js';
import type { Kernel } from '../wasm/kernel.js';
import type { Columns } from './columns.js';

export const WEIGHT_BYTES = 8;

const WIDEST_ROW = 4;
/** How many digits the kernel adds at a time. */
const DIGITS = 4;
const MOST_DENSE_WEIGHTS = 1 << 19;

/** The templates of one group, from the rightmost to the leftmost. */
export type TemplateGroup = readonly WeightedTemplate[];

/** The offset of a template's first atom. */
const shiftOf = ({ atoms }: WeightedTemplate): number => Number(atoms[0].at);

/** Where a template's weight lies in its group's rows. */
const cellOf = (group: TemplateGroup, template: WeightedTemplate): number =>
  shiftOf(group[0]) - shiftOf(template);

export function widthOf(group: TemplateGroup): number {
  const last = cellOf(group, group[group.length - 1]);
  return last < 2 ? last + 1 : WIDEST_ROW;
}

export function groupTemplates(templates: readonly WeightedTemplate[]): TemplateGroup[] {
  const pattern = (template: WeightedTemplate): string =>
    template.atoms.map(({ attribute, at }) => `${attribute} ${Number(at) - shiftOf(template)}`).join();
  const groups: WeightedTemplate[][] = [];
  for (const template of templates
    .filter(({ atoms }) => atoms.length > 0)
    .sort((a, b) => shiftOf(b) - shiftOf(a))) {
    const group = groups.findLast(([first]) => pattern(first) === pattern(template));
    if (group && cellOf(group, template) < WIDEST_ROW) group.push(template);
    else groups.push([template]);
  }
  return groups;
}

/** A hashed group's row count is an upper bound, since its templates share keys. */
function sizesOf(group: TemplateGroup): { rowCount: number; slotBits: number } {
  const keyCount = possibleKeys(group[0].radices);
  if (keyCount * widthOf(group) <= MOST_DENSE_WEIGHTS) return { rowCount: keyCount, slotBits: 0 };
  const rowCount = group.reduce((sum, { table }) => sum + table.keys.length, 1);
  return { rowCount, slotBits: 32 - Math.clz32(Math.ceil(1.25 * rowCount)) };
}

export function groupBytes(group: TemplateGroup): number {
  const { rowCount, slotBits } = sizesOf(group);
  return (
    WEIGHT_BYTES * widthOf(group) * rowCount + 8 * 2 ** slotBits + 4 * (group[0].atoms.length + 2) * CELLS
  );
}

/** Wraps at 32 bits, as keys do. */
const productOf = (radices: readonly number[]): number =>
  radices.reduce((product, radix) => Math.imul(product, radix), 1);

/**
 * What each digit is multiplied by. A dense group's rows are ordered with its widest digit last: most units have the
 * usual values of the other digits, so the rows in use lie together, in few cache lines and pages.
 */
function factorsOf(radices: readonly number[], isDense: boolean): number[] {
  const last = isDense ? radices.indexOf(Math.max(...radices)) : radices.length - 1;
  return radices.map((_, a) => (a === last ? 1 : productOf(radices.filter((_, b) => b > a || b === last))));
}

/** Hands the weights to assembly/weights.ts, as many at a time as fit `scratch`. */
function loadWeights(group: TemplateGroup, kernel: Kernel, layout: number[], scratch: Int32Array): void {
  const [{ radices }] = group;
  const widest = Math.max(...radices);
  const table = kernel.store([...layout, widest, productOf(radices.slice(radices.indexOf(widest) + 1)), 0]);
  const most = scratch.length / 4;
  const [keysAt, weightsAt] = [scratch.byteOffset, scratch.byteOffset + 4 * most];
  for (const template of group) {
    for (let first = 0; first < template.table.keys.length; first += most) {
      const keys = template.table.keys.subarray(first, first + most);
      scratch.set(keys);
      scratch.set(template.weights.subarray(3 * first, 3 * (first + most)), most);
      kernel.run.loadWeights(table, WEIGHT_BYTES * cellOf(group, template), keysAt, weightsAt, keys.length);
    }
  }
}

/** Gives the group's `KeySum` records (see assembly/keys.ts), and the address of its first template's rows by unit. */
export function layOutGroup(
  group: TemplateGroup,
  columns: Columns,
  scratch: Int32Array,
): { sums: number[][]; rows: number } {
  const { kernel } = columns;
  const { rowCount, slotBits } = sizesOf(group);
  const isDense = slotBits === 0;
  const rowBytes = WEIGHT_BYTES * widthOf(group);
  const cells = kernel.allocate(Uint8Array, rowBytes * rowCount).byteOffset;
  const slots = isDense ? 0 : kernel.allocate(Int32Array, 2 << slotBits).byteOffset;
  loadWeights(group, kernel, [cells, rowBytes, rowCount, slots, 32 - slotBits], scratch);

  // A dense group's factors are scaled, so that the key comes out as its row's address.
  const [{ atoms, radices }] = group;
  const factors = factorsOf(radices, isDense).map((factor) => (isDense ? factor * rowBytes : factor));
  const digits = atoms.map(({ attribute, at }, a) => [
    columns.get(attribute).byteOffset + 4 * (Number(at) - shiftOf(group[0])),
    factors[a],
  ]);
  const rows = kernel.allocate(Int32Array, CELLS).byteOffset;
  const shifts = [shiftOf(group[group.length - 1]), shiftOf(group[0])];
  const sums: number[][] = [];
  while (digits.length > 0) {
    const own = digits.splice(0, DIGITS);
    const isLast = digits.length === 0;
    const keys = isLast && isDense ? rows : kernel.allocate(Int32Array, CELLS).byteOffset;
    // The sum so far is a digit of the next.
    if (!isLast) digits.unshift([keys, 1]);
    while (own.length < DIGITS) own.push([own[0][0], 0]);
    sums.push([
      keys,
      isLast && isDense ? cells : 0,
      ...shifts,
      isLast ? slots : 0,
      32 - slotBits,
      rows,
      ...own.flat(),
    ]);
  }
  return { sums, rows: rows + 4 * shiftOf(group[0]) };
}
