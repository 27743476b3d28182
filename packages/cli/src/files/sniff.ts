// What the first bytes of a file say about it beyond doubt.
import { isUtf8 } from 'node:buffer';
import { TshegError } from '@tsheg/core';
import { unmarkedUtf32 } from './utf32.js';

/** How much of a file is looked at. */
export const HEAD_BYTES = 4096;

export const UTF8 = 'utf-8';

/** UTF-32LE's mark starts with UTF-16LE's, so it comes first. */
const BYTE_ORDER_MARKS = Object.entries({
  [UTF8]: 'efbbbf',
  'utf-32le': 'fffe0000',
  'utf-32be': '0000feff',
  'utf-16le': 'fffe',
  'utf-16be': 'feff',
});

const NOT_TEXT = Object.entries({
  'a zip archive or an Office document': '504b0304',
  'an old Office document': 'd0cf11e0a1b11ae1',
  'a PDF': '255044462d312e',
  'a PNG image': '89504e47',
  'a JPEG image': 'ffd8ffe0',
  'compressed with xz': 'fd377a585a00',
  'compressed with zstd': '28b52ffd',
  'compressed with bzip2': '425a6839314159',
});

/** Text in another encoding is valid UTF-8 by chance for a character or two, but not for this many bytes. */
const SURELY_UTF8 = 16;

const startsWith = (head: Buffer, hex: string): boolean => head.toString('hex', 0, hex.length / 2) === hex;

export const isGzip = (head: Buffer): boolean => startsWith(head, '1f8b08');

/** The head may stop inside a character. */
const startsAsUtf8 = (head: Buffer): boolean =>
  isUtf8(head) || (head.length >= HEAD_BYTES && [1, 2, 3].some((cut) => isUtf8(head.subarray(0, -cut))));

const count = (bytes: Buffer, test: (byte: number, index: number) => boolean): number =>
  bytes.reduce((sum, byte, index) => sum + Number(test(byte, index)), 0);

const isControl = (byte: number): boolean => byte < 0x09 || (byte > 0x0d && byte < 0x20);

/**
 * UTF-16 with no mark is often valid UTF-8. It shows itself by two-byte line ends, or by high bytes that
 * would be control characters, which no text in a byte encoding is full of.
 */
function isUnmarkedUtf16(head: Buffer, encoding: string): boolean {
  const high = encoding === 'utf-16le' ? 1 : 0;
  const controls = count(head, (byte, i) => i % 2 === high && isControl(byte));
  if (controls === 0 || head.length % 2 === 1 || isSurelyUtf8(head)) return false;
  const text = new TextDecoder(encoding).decode(head, { stream: true });
  if (/(?!\s)[\p{Cc}\p{Cn}\ufffd]/u.test(text)) return false;
  const lineEnds = text.split('\n').length - 1;
  if (lineEnds > 0 && (!startsAsUtf8(head) || 2 * lineEnds >= count(head, (byte) => byte === 0x0a)))
    return true;
  return controls >= 4 && 2 * controls > text.length;
}

/** Whether the text is UTF-8 beyond chance, from its first character outside ASCII on. */
export function isSurelyUtf8(bytes: Buffer): boolean {
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const sample = bytes.subarray(first, first + HEAD_BYTES);
  return first >= 0 && startsAsUtf8(sample) && count(sample, (byte) => byte > 0x7f) >= SURELY_UTF8;
}

export const isUnicode = (encoding: string): boolean => /^(?:utf|ucs)/i.test(encoding);

export interface Sniffed {
  readonly encoding: string;
  /** The length of the byte-order mark. */
  readonly skip: number;
}

/** A file that is plainly Unicode is read as such, whatever was `declared`, so that one run can mix files. */
export function sniff(bytes: Buffer, file: string, declared: string | undefined): Sniffed {
  const head = bytes.subarray(0, HEAD_BYTES);
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => startsWith(head, mark));
  if (marked) return { encoding: marked[0], skip: marked[1].length / 2 };
  const other = NOT_TEXT.find(([, magic]) => startsWith(head, magic));
  if (other) throw new TshegError('input', `This is ${other[0]}. Unpack it, or save it as text.`, { file });
  if (declared && isUnicode(declared))
    return { encoding: /^utf-?8$/i.test(declared) ? UTF8 : declared, skip: 0 };
  const unmarked =
    unmarkedUtf32(head) ?? ['utf-16le', 'utf-16be'].find((encoding) => isUnmarkedUtf16(head, encoding));
  if (unmarked) return { encoding: unmarked, skip: 0 };
  return { encoding: declared && !isSurelyUtf8(bytes) ? declared : UTF8, skip: 0 };
}
