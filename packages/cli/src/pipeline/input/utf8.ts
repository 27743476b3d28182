// From a file as it was saved to a stream of UTF-8.
import { isAscii } from 'node:buffer';
import { pipeline } from 'node:stream';
import { HEAD_BYTES, isGzip, isSurelyUtf8, isUnicode, sniff, UTF8 } from '../../files/sniff.js';

type Bytes = AsyncIterable<Buffer>;

/** Reads enough to tell what a stream is, and returns that with the whole stream. */
async function peek(source: Bytes): Promise<[head: Buffer, all: Bytes]> {
  const iterator = source[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  // A complete line is enough, because its writer may be waiting for our answer.
  while (head.length < HEAD_BYTES && (head.length < 4 || head.at(-1) !== 0x0a)) {
    const next = await iterator.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
    if (isAscii(head) && head.at(-1) === 0x0a) break;
  }
  async function* all(): Bytes {
    try {
      yield head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return [head, all()];
}

async function gunzip(source: Bytes): Promise<Bytes> {
  const { createGunzip } = await import('node:zlib');
  // An error reaches whoever iterates the result.
  return pipeline(source, createGunzip({ chunkSize: 1 << 18 }), () => {});
}

async function* transcode(source: Bytes, encoding: string, file: string): Bytes {
  const decode = (await import('../../files/decode.js')).createDecoder(encoding, file);
  // A file that starts with plain ASCII has yet to show whether it is UTF-8 after all.
  let isUtf8 = isUnicode(encoding) ? false : undefined;
  for await (const chunk of source) {
    if (isUtf8 === undefined && !isAscii(chunk)) isUtf8 = isSurelyUtf8(chunk);
    yield isUtf8 ? chunk : Buffer.from(decode(chunk));
  }
  yield Buffer.from(decode());
}

async function* dropFirst(source: Bytes, count: number): Bytes {
  let skip = count;
  for await (const chunk of source) {
    yield chunk.subarray(skip);
    skip = 0;
  }
}

/** Unpacks and decodes. `skip` is the size of the byte-order mark that was dropped. UTF-8 is not checked here. */
export async function toUtf8(
  source: Bytes,
  file: string,
  declared?: string,
): Promise<{ chunks: Bytes; skip: number }> {
  let [head, all] = await peek(source);
  if (isGzip(head)) [head, all] = await peek(await gunzip(all));
  const { encoding, skip } = sniff(head, file, declared);
  const body = dropFirst(all, skip);
  return { chunks: encoding === UTF8 ? body : transcode(body, encoding, file), skip };
}
