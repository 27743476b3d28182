import { noFence, passLines } from '@tsheg/core/internal';
import { type Batch, textOf } from './batches.js';

/** Tells each batch of the code fence that is open where it starts, so that any thread can read it alone. */
export async function* withFences(batches: AsyncIterable<Batch>): AsyncGenerator<Batch> {
  let fence = noFence();
  for await (const batch of batches) {
    if (batch.line === 1) fence = noFence();
    const before = { ...fence };
    const bytes = Buffer.from(batch.bytes.buffer, batch.bytes.byteOffset, batch.bytes.length);
    if (fence.marker || bytes.includes('```') || bytes.includes('~~~')) passLines(fence, textOf(batch));
    yield { ...batch, fence: before };
  }
}
