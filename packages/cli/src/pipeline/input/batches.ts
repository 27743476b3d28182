// Cuts input into whole records without decoding it, which is all that the main thread has to do for workers.
import { isAscii, isUtf8 } from 'node:buffer';
import { TshegError } from '@tsheg/core';
import type { BlockKind, Fence } from '@tsheg/core/internal';
import { fileFailure } from '../../files/failure.js';
import { toUtf8 } from './utf8.js';

/** The most UTF-8 that one record may have. */
export const RECORD_LIMIT = 32 << 20;

const [TAB, LF, CR, SPACE] = [0x09, 0x0a, 0x0d, 0x20];

/** The stretch of input that is segmented as one text. */
export type RecordUnit = BlockKind | 'file';

/** Whole records, in valid UTF-8. */
export interface Batch {
  /** They have their buffer to themselves, so it can be moved to another thread. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly file: string;
  /** The number of the first line in its file. */
  readonly line: number;
  /** The lines of earlier files. */
  readonly linesBefore: number;
  /** The code fence that is open where it starts. */
  readonly fence?: Fence;
}

export const textOf = ({ bytes }: Batch): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();

export interface Source {
  readonly file: string;
  open(): AsyncIterable<Buffer>;
}

/** The end of the last line break before `limit`, or 0. A CR at the very end may be half of a CRLF. */
function lastLineEnd(chunk: Buffer, limit: number): number {
  let end = limit;
  while (end > 0 && chunk[end - 1] !== LF && (chunk[end - 1] !== CR || (chunk[end] ?? LF) === LF)) end--;
  return end;
}

/** The end of the last blank line, or 0. */
function lastParagraphEnd(chunk: Buffer, startsLine: boolean): number {
  for (let end = lastLineEnd(chunk, chunk.length), start = 0; end > 0; end = start) {
    start = lastLineEnd(chunk, end - 1);
    const isBlank = chunk.subarray(start, end).every((byte) => [TAB, LF, CR, SPACE].includes(byte));
    if (isBlank && (start > 0 || startsLine)) return end;
  }
  return 0;
}

function countLines(bytes: Buffer): number {
  let count = bytes.at(-1) === LF || bytes.at(-1) === CR ? 0 : 1;
  for (let i = bytes.indexOf(LF); i >= 0; i = bytes.indexOf(LF, i + 1)) count++;
  for (let i = bytes.indexOf(CR); i >= 0; i = bytes.indexOf(CR, i + 1)) if (bytes[i + 1] !== LF) count++;
  return count;
}

function join(pieces: readonly Buffer[], size: number): Buffer<ArrayBuffer> {
  const bytes = Buffer.allocUnsafeSlow(size);
  pieces.reduce((at, piece) => at + piece.copy(bytes, at), 0);
  return bytes;
}

async function* wholeRecords(
  chunks: AsyncIterable<Buffer>,
  unit: Exclude<RecordUnit, 'page'>,
  refuse: () => never,
): AsyncIterable<Buffer<ArrayBuffer>> {
  let held: Buffer[] = [];
  let size = 0;
  let startsLine = true;
  for await (const chunk of chunks) {
    if (chunk.length === 0) continue;
    let end = 0;
    if (unit === 'line') end = lastLineEnd(chunk, chunk.length);
    if (unit === 'paragraph') end = lastParagraphEnd(chunk, startsLine);
    startsLine = chunk.at(-1) === LF;
    if (end > 0) {
      yield join([...held, chunk.subarray(0, end)], size + end);
      [held, size] = [[], 0];
    }
    held.push(chunk.subarray(end));
    size += chunk.length - end;
    if (size > RECORD_LIMIT) refuse();
  }
  if (size > 0) yield join(held, size);
}

/** A batch goes out as soon as it is complete, so a program can write a line and wait for the answer. */
export async function* readBatches(
  sources: readonly Source[],
  unit: Exclude<RecordUnit, 'page'>,
  encoding?: string,
): AsyncGenerator<Batch> {
  let linesBefore = 0;
  for (const { file, open } of sources) {
    let line = 1;
    const refuse = (): never => {
      const problem = `This ${unit} is longer than ${RECORD_LIMIT >> 20} MB, the most that one record may have`;
      throw new TshegError('limit', `${problem}. Split it.`, { file, line });
    };
    try {
      const { chunks, skip } = await toUtf8(open(), file, encoding);
      let offset = skip;
      let wasUtf8 = skip > 0;
      for await (const bytes of wholeRecords(chunks, unit, refuse)) {
        if (!isUtf8(bytes))
          throw (await import('../../files/not-utf8.js')).notUtf8(bytes, offset, file, wasUtf8);
        wasUtf8 ||= !isAscii(bytes);
        const batch = { bytes, file, line, linesBefore };
        line += countLines(bytes);
        offset += bytes.length;
        yield batch;
      }
    } catch (error) {
      throw fileFailure(error, 'read', file);
    }
    linesBefore += line - 1;
  }
}
