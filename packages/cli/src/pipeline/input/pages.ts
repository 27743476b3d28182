import { BlockBuffer } from '@tsheg/core/internal';
import { type Batch, textOf } from './batches.js';
import { countLineBreaks } from './records.js';

/** Regroups batches of whole lines into batches of whole pages, which end where core ends them. */
export async function* inPages(batches: AsyncIterable<Batch>): AsyncGenerator<Batch> {
  let buffer = new BlockBuffer('page');
  let arrived = 0;
  let origin: Omit<Batch, 'bytes'> | undefined;

  function* batchOf(text: string): Generator<Batch> {
    if (!origin || text === '') return;
    yield { ...origin, bytes: new TextEncoder().encode(text) };
  }

  for await (const batch of batches) {
    if (!origin || batch.line === 1) {
      yield* batchOf(buffer.drain().text);
      buffer = new BlockBuffer('page');
      arrived = 0;
      origin = batch;
    }
    const text = textOf(batch);
    const pages = buffer.push(text);
    arrived += text.length;
    if (!pages) continue;
    const length = buffer.heldFrom - pages.start;
    yield* batchOf(pages.text.slice(0, length));
    // A page that ends at the CR of a CRLF leaves the LF to the next, which counts it.
    const breaks =
      countLineBreaks(pages.text.slice(0, length)) -
      Number(pages.text[length - 1] === '\r' && text[buffer.heldFrom - arrived + text.length] === '\n');
    origin = { ...origin, line: origin.line + breaks };
  }
  yield* batchOf(buffer.drain().text);
}
