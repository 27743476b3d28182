// The envelope of a model file or a compiled dictionary. Numbers are 32-bit little-endian.
//
//   "TSHG" │ format │ file length │ CRC-32 of the rest │ length, section │ length, section │ …
import { TshegError } from '../types/errors.js';
import { crc32, encodeText } from './bytes.js';

export const MODEL_FORMAT = 1;
export const LARGEST_MODEL = 256 * 2 ** 20;

const MAGIC = encodeText('TSHG');
const HEADER_LENGTH = 16;

export function writeContainer(sections: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(sections.reduce((sum, { length }) => sum + 4 + length, HEADER_LENGTH));
  const view = new DataView(bytes.buffer);
  let at = HEADER_LENGTH;
  for (const section of sections) {
    view.setUint32(at, section.length, true);
    bytes.set(section, at + 4);
    at += 4 + section.length;
  }
  bytes.set(MAGIC);
  view.setUint32(4, MODEL_FORMAT, true);
  view.setUint32(8, bytes.length, true);
  view.setUint32(12, crc32(bytes.subarray(HEADER_LENGTH)), true);
  return bytes;
}

export const damaged = (file: string, how: string): TshegError =>
  new TshegError('model', `The model is damaged: ${how}. Restore the file, or train it again.`, { file });

export function readContainer(bytes: Uint8Array, file: string): Uint8Array[] {
  if (bytes.length > LARGEST_MODEL) {
    throw new TshegError('limit', `A model may be at most ${LARGEST_MODEL / 2 ** 20} MiB.`, { file });
  }
  if (MAGIC.some((byte, i) => i < bytes.length && bytes[i] !== byte)) {
    throw new TshegError('model', 'This is not a tsheg model. Make one with "tsheg train".', { file });
  }
  if (bytes.length < HEADER_LENGTH) throw damaged(file, `it is truncated to ${bytes.length} bytes`);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [format, length, checksum] = [4, 8, 12].map((at) => view.getUint32(at, true));
  if (format > MODEL_FORMAT) {
    const versions = `The model has format ${format}, newer than the ${MODEL_FORMAT} that this tsheg reads`;
    throw new TshegError('model', `${versions}. Upgrade tsheg.`, { file });
  }
  if (format === 0) throw damaged(file, 'it has no format version');
  if (bytes.length < length) throw damaged(file, `it is truncated to ${bytes.length} of ${length} bytes`);
  if (bytes.length > length || crc32(bytes.subarray(HEADER_LENGTH)) !== checksum) {
    throw damaged(file, 'its checksum does not match');
  }
  const sections: Uint8Array[] = [];
  for (let at = HEADER_LENGTH; at < length; ) {
    const end = at + 4 <= length ? at + 4 + view.getUint32(at, true) : Number.POSITIVE_INFINITY;
    if (end > length) throw damaged(file, 'a section runs past its end');
    sections.push(bytes.subarray(at + 4, end));
    at = end;
  }
  return sections;
}
