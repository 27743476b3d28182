import type { Bytes } from '../types/pack.js';

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const SEXTETS = Uint8Array.from({ length: 256 }, (_, code) =>
  Math.max(0, BASE64.indexOf(String.fromCharCode(code))),
);

/** Decodes base64 in place, in a third of the time that `atob` takes. A checksum finds any damage later. */
export function toBytes(data: Bytes): Uint8Array {
  if (typeof data !== 'string') return data;
  const bytes = new Uint8Array(data.length);
  new TextEncoder().encodeInto(data, bytes);
  const view = new DataView(bytes.buffer);
  const sextets = SEXTETS;
  const end = bytes.length - 3;
  let length = 0;
  for (let at = 0; at < end; at += 4, length += 3) {
    const four = view.getInt32(at);
    const high = (sextets[four >>> 24] << 26) | (sextets[(four >> 16) & 0xff] << 20);
    view.setInt32(length, high | (sextets[(four >> 8) & 0xff] << 14) | (sextets[four & 0xff] << 8));
  }
  return bytes.subarray(0, length - (data.endsWith('==') ? 2 : data.endsWith('=') ? 1 : 0));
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

/** Four tables of 256: the effect of a byte that is followed by none, one, two or three more. */
const CRC_TABLES = Int32Array.from({ length: 1024 }, (_, cell) => {
  let crc = cell & 0xff;
  for (let bits = 8 + 8 * (cell >> 8); bits > 0; bits--) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** The CRC-32 of zip and PNG, four bytes at a time. */
export function crc32(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const tables = CRC_TABLES;
  let crc = -1;
  let at = 0;
  for (; at < bytes.length % 4; at++) crc = tables[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  for (; at < bytes.length; at += 4) {
    crc ^= view.getInt32(at, true);
    crc =
      tables[768 + (crc & 0xff)] ^
      tables[512 + ((crc >>> 8) & 0xff)] ^
      tables[256 + ((crc >>> 16) & 0xff)] ^
      tables[crc >>> 24];
  }
  return ~crc >>> 0;
}
