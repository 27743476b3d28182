import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { TshegError } from '@tsheg/core';
import { checkEncoding, createDecoder } from './decode.js';
import { fileFailure } from './failure.js';
import { notUtf8 } from './not-utf8.js';
import { isGzip, sniff, UTF8 } from './sniff.js';

/** For files that are read whole: corpora, lists and pack files. It is about the longest string there can be. */
const FILE_LIMIT = 500 << 20;

/** The bytes of a whole file, unpacked if it is gzipped. */
export function readBytes(file: string): Buffer {
  const tooLarge = (): TshegError =>
    new TshegError('limit', `A file that is read whole may have ${FILE_LIMIT >> 20} MB. Split it.`, { file });
  try {
    if (statSync(file).size > FILE_LIMIT) throw tooLarge();
    const bytes = readFileSync(file);
    return isGzip(bytes) ? gunzipSync(bytes, { maxOutputLength: FILE_LIMIT }) : bytes;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge();
    throw fileFailure(error, 'read', file);
  }
}

export function decodeFile(bytes: Buffer, file: string, declared?: string): string {
  if (declared) checkEncoding(declared);
  const { encoding, skip } = sniff(bytes, file, declared);
  const body = bytes.subarray(skip);
  if (encoding !== UTF8) {
    const decode = createDecoder(encoding, file);
    return decode(body) + decode();
  }
  if (!isUtf8(body)) throw notUtf8(body, skip, file, skip > 0);
  return body.toString();
}

/** The text of a whole file, without its byte-order mark. `encoding` is for a file that is not Unicode. */
export const readText = (file: string, encoding?: string): string =>
  decodeFile(readBytes(file), file, encoding);
