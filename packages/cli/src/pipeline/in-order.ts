/**
 * Works on up to `capacity` items at once, and hands the results to `use` in order. A result is used as soon
 * as its turn comes, not when the next item does. Of several errors, the earliest item's is thrown.
 */
export async function inOrder<Item, Result>(
  items: AsyncIterable<Item>,
  capacity: number,
  work: (item: Item) => Promise<Result>,
  use: (result: Result, item: Item) => Promise<void>,
): Promise<void> {
  const underWay: Promise<void>[] = [];
  let last = Promise.resolve();
  try {
    for await (const item of items) {
      const result = work(item);
      last = last.then(async () => use(await result, item));
      // A failure waits for its turn, and must not count as unhandled until then.
      for (const promise of [result, last]) promise.catch(() => {});
      if (underWay.push(last) >= capacity) await underWay.shift();
    }
  } finally {
    await last;
  }
}
