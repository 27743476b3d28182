import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { inOrder } from './in-order.js';

test('results keep their order, and reading waits for them', async () => {
  const used = [];
  let ahead = 0;
  async function* items() {
    for (let i = 0; i < 9; i++) {
      ahead = Math.max(ahead, i + 1 - used.length);
      yield i;
    }
  }
  await inOrder(
    items(),
    3,
    (i) => setTimeout(9 - i, i),
    async (i) => used.push(i),
  );
  expect(used).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
  expect(ahead).toBe(3);
});

test('the earliest error wins, after the results before it', async () => {
  const used = [];
  async function* items() {
    yield* [0, 1, 2];
    throw new Error('reading');
  }
  async function work(i) {
    await setTimeout(9 - 3 * i);
    if (i > 0) throw new Error(`item ${i}`);
    return i;
  }
  await expect(inOrder(items(), 9, work, async (i) => used.push(i))).rejects.toThrow('item 1');
  expect(used).toEqual([0]);
});
