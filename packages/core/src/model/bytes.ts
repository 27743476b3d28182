import type { Bytes } from '../pack.js';

export function toBytes(data: Bytes): Uint8Array {
  if (typeof data !== 'string') return data;
  const binary = atob(data);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

export function toBase64(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let i = 0; i < bytes.length; i += 0x2000)
    pieces.push(String.fromCharCode(...bytes.subarray(i, i + 0x2000)));
  return btoa(pieces.join(''));
}

export const encodeText = (text: string): Uint8Array => new TextEncoder().encode(text);
export const decodeText = (bytes: Uint8Array): string =>
  new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);

/** Signed 32-bit integers, small ones in one byte: zigzag, then seven bits a byte, low bits first. */
export function encodeIntegers(integers: ArrayLike<number>): Uint8Array {
  const bytes = new Uint8Array(5 * integers.length);
  let length = 0;
  for (let i = 0; i < integers.length; i++) {
    let rest = ((integers[i] << 1) ^ (integers[i] >> 31)) >>> 0;
    for (; rest > 0x7f; rest >>>= 7) bytes[length++] = rest | 0x80;
    bytes[length++] = rest;
  }
  return bytes.slice(0, length);
}

/** Returns undefined unless the bytes hold exactly `count` integers. */
export function decodeIntegers(bytes: Uint8Array | undefined, count: number): Int32Array | undefined {
  if (!bytes || !Number.isInteger(count) || count < 0 || count > bytes.length) return undefined;
  const integers = new Int32Array(count);
  let at = 0;
  for (let i = 0; i < count; i++) {
    let byte = bytes[at++];
    let zigzag = byte & 0x7f;
    for (let shift = 7; byte > 0x7f; shift += 7) {
      byte = bytes[at++];
      zigzag |= (byte & 0x7f) << shift;
    }
    integers[i] = (zigzag >>> 1) ^ -(zigzag & 1);
  }
  return at === bytes.length ? integers : undefined;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** The CRC-32 of zip and PNG. */
export function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}
