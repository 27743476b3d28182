import { TshegError } from '../types/errors.js';
import { checkOptionNames, type SegmenterOptions, settle } from '../types/options.js';
import type { Level, Pack } from '../types/pack.js';
import { createBlockFeed, type Feed, type Segment } from './feed.js';
import { LookaheadFeed } from './lookahead-feed.js';

export type { Segment };

type Chunks = AsyncIterable<string> | Iterable<string>;

export interface StreamOptions extends SegmenterOptions {
  /**
   * Gives a sentence at the latest when this many UTF-16 code units have arrived after it, without waiting for the
   * end of its line. Decisions see no further than that, so a few differ from those on the whole text.
   */
  readonly lookahead?: number;
}

function chooseFeed(pack: Pack, level: Level, options: StreamOptions): Feed {
  checkOptionNames(pack, options, ['lookahead']);
  const { lookahead, ...rest } = options;
  if (lookahead === undefined) return createBlockFeed(pack, level, rest);
  if (!Number.isSafeInteger(lookahead) || lookahead < 1)
    throw new TshegError(
      'option',
      `lookahead must be a whole number, 1 or more, not ${JSON.stringify(lookahead)}.`,
    );
  if (level !== 'sentences')
    throw new TshegError('option', `lookahead is for the level "sentences", not "${level}".`);
  return new LookaheadFeed(pack, settle(pack, rest), lookahead);
}

function createFeed(pack: Pack, level: Level, options: StreamOptions): Feed {
  const feed = chooseFeed(pack, level, options);
  return {
    push(chunk) {
      if (typeof chunk === 'string') return feed.push(chunk);
      throw new TshegError(
        'input',
        'A chunk must be a string. Decode bytes first, with a TextDecoderStream.',
      );
    },
    end: () => feed.end(),
  };
}

async function* iterate(chunks: Chunks, feed: Feed): AsyncGenerator<Segment, void> {
  for await (const chunk of chunks) for (const segment of feed.push(chunk)) yield segment;
  for (const segment of feed.end()) yield segment;
}

/**
 * Segments a text that arrives in chunks. The result is that of `spans` on the whole text, wherever the chunks
 * are cut. A segment comes once its line is complete, or its paragraph if lines are wrapped, unless `lookahead` is set.
 *
 * @example
 * for await (const { text } of segmentsOf(createReadStream(path, 'utf8'), pack, 'sentences')) console.log(text);
 */
export function segmentsOf(
  chunks: Chunks,
  pack: Pack,
  level: Level,
  options: StreamOptions = {},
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
  options: StreamOptions = {},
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
