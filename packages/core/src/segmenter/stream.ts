import { TshegError } from '../types/errors.js';
import type { SegmenterOptions } from '../types/options.js';
import type { Level, Pack } from '../types/pack.js';
import { createFeed, type Feed, type Segment } from './feed.js';

export type { Segment };

type Chunks = AsyncIterable<string> | Iterable<string>;

async function* iterate(chunks: Chunks, feed: Feed): AsyncGenerator<Segment, void> {
  for await (const chunk of chunks) for (const segment of feed.push(chunk)) yield segment;
  for (const segment of feed.end()) yield segment;
}

/**
 * Segments a text that arrives in chunks. The result is that of `spans` on the whole text, wherever the chunks
 * are cut. A segment comes once its line is complete, or its paragraph with `lineBreaks: 'soft'`.
 *
 * @example
 * for await (const { text } of segmentsOf(createReadStream(path, 'utf8'), pack, 'sentences')) console.log(text);
 */
export function segmentsOf(
  chunks: Chunks,
  pack: Pack,
  level: Level,
  options: SegmenterOptions = {},
): AsyncGenerator<Segment, void> {
  if (![Symbol.asyncIterator, Symbol.iterator].some((method) => method in Object(chunks)))
    throw new TshegError('input', 'The chunks must be an iterable or an async iterable of strings.');
  return iterate(chunks, createFeed(pack, level, options));
}

/**
 * `segmentsOf` as a transform stream: strings in, segments out.
 *
 * @example
 * response.body.pipeThrough(new TextDecoderStream()).pipeThrough(createSegmentStream(pack, 'words'));
 */
export function createSegmentStream(
  pack: Pack,
  level: Level,
  options: SegmenterOptions = {},
): TransformStream<string, Segment> {
  const feed = createFeed(pack, level, options);
  const stream = new TransformStream<string, Iterator<Segment>>({
    transform: (chunk, controller) => controller.enqueue(feed.push(chunk)),
    flush: (controller) => controller.enqueue(feed.end()),
  });
  // A transformer must queue all of a chunk's segments at once, and Node drains a long queue in quadratic
  // time. So it queues an iterator, and the readable side is one that takes a segment when asked.
  const batches = stream.readable.getReader();
  let batch: Iterator<Segment> = [].values();
  const readable = new ReadableStream<Segment>({
    async pull(controller) {
      let segment = batch.next();
      while (segment.done) {
        const next = await batches.read();
        if (next.done) return controller.close();
        batch = next.value;
        segment = batch.next();
      }
      controller.enqueue(segment.value);
    },
    cancel: (reason) => batches.cancel(reason),
  });
  return Object.defineProperty(stream, 'readable', { value: readable }) as TransformStream;
}
