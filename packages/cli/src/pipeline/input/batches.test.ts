import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { decodeFile } from '../../files/read.js';
import { RECORD_LIMIT, readBatches } from './batches.js';
import { forEachRecord } from './records.js';

async function batchesOf(chunks, unit = 'line', encoding = undefined) {
  const source = {
    file: 'in.txt',
    open: () => ReadableStream.from(chunks.map((chunk) => Buffer.from(chunk))),
  };
  const batches = [];
  for await (const { bytes, line } of readBatches([source], unit, encoding))
    batches.push({ text: Buffer.from(bytes).toString(), line });
  return batches;
}

const streamed = async (chunks, encoding) =>
  (await batchesOf(chunks, 'line', encoding)).map(({ text }) => text).join('');

const TEXT = 'Déjà vu, à côté de l’été.\nÇa va très bien — merci.\n';

test('a NUL before a line end does not make UTF-8 look like UTF-16', () => {
  const text = 'déjà écrémé\0\nété à côté\n';
  expect(Buffer.from(text).indexOf(0) % 2).toBe(0);
  expect(decodeFile(Buffer.from(text), 'in.txt')).toBe(text);
});

test('indented lines in a byte encoding are not said to be UTF-16', () => {
  const bytes = iconv.encode('list:\n  - “a”\n  - b\n', 'windows-1252');
  expect(() => decodeFile(bytes, 'in.txt')).toThrow(/It may be (?!utf)/);
});

describe.each([
  ['streamed', (bytes, encoding) => streamed([bytes], encoding)],
  [
    'streamed in pieces',
    (bytes, encoding) => streamed([bytes.subarray(0, 1), bytes.subarray(1, 6), bytes.subarray(6)], encoding),
  ],
  ['read whole', async (bytes, encoding) => decodeFile(bytes, 'in.txt', encoding)],
])('a file that is %s', (_, read) => {
  test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])(
    'is %s by its mark',
    async (encoding) => {
      expect(await read(iconv.encode(TEXT, encoding, { addBOM: true }), 'big5')).toBe(TEXT);
    },
  );

  test.each(['utf-16le', 'utf-16be'])(
    'is %s with no mark, even where that is valid UTF-8',
    async (encoding) => {
      for (const text of [TEXT, 'plain words', 'привет'])
        expect(await read(iconv.encode(text, encoding))).toBe(text);
    },
  );

  test('is UTF-8 with a few control characters in it', async () => {
    const text = 'name\0\0\0\0\0\0\0\0\n\x1b[32mgreen\x1b[0m\0\n';
    expect(await read(Buffer.from(text))).toBe(text);
  });

  test('takes a declared encoding, unless it is plainly UTF-8', async () => {
    expect(await read(iconv.encode(TEXT, 'windows-1252'), 'windows-1252')).toBe(TEXT);
    expect(await read(Buffer.from(TEXT), 'windows-1252')).toBe(TEXT);
  });

  test.each([
    [
      'a legacy encoding',
      iconv.encode(TEXT, 'windows-1252'),
      undefined,
      /byte offset 1 \(0xe9\).*windows-1252/,
    ],
    ['a cut character', Buffer.from(`${TEXT}€`).subarray(0, -1), undefined, /offset 64 .*cut short/],
    [
      'the wrong encoding',
      Buffer.from('a\nb\xff\n', 'latin1'),
      'big5',
      /in.txt:2: This line is not valid big5/,
    ],
    ['half a UTF-16 unit', iconv.encode(TEXT, 'utf-16').subarray(0, -1), undefined, /not valid utf-16le/],
    ['half a surrogate pair', Buffer.from('\ufeffa\ud800b', 'utf16le'), undefined, /not valid utf-16le/],
    ['a zip archive', Buffer.from('PK\x03\x04 and more'), undefined, /This is a zip archive/],
  ])('is refused for %s', async (_, bytes, encoding, message) => {
    await expect(read(bytes, encoding)).rejects.toThrow(message);
  });
});

test('UTF-8 is noticed after a long start in ASCII', async () => {
  const start = 'plain\n'.repeat(1000);
  expect(await streamed([start, TEXT], 'windows-1252')).toBe(start + TEXT);
});

test('gzip is unpacked, member after member, and refused if it is cut short', async () => {
  expect(await streamed([gzipSync(TEXT), gzipSync(TEXT)])).toBe(TEXT + TEXT);
  await expect(streamed([gzipSync(TEXT).subarray(0, 40)])).rejects.toThrow(/in.txt.*cut short/);
});

test.each(['line', 'paragraph', 'file'])(
  'each %s and its number are the same wherever the bytes are cut',
  async (unit) => {
    const recordsOf = (batches) => {
      const records = [];
      for (const { text, line } of batches)
        forEachRecord(text, unit, (record, i) => records.push([line + i, record]));
      return records;
    };
    const pieces = fc.array(fc.constantFrom('a', 'é', ' ', '\n', '\r', '\r\n'), {
      maxLength: 30,
      size: 'max',
    });
    const property = fc.asyncProperty(pieces, fc.integer({ min: 1, max: 6 }), async (parts, size) => {
      const text = parts.join('');
      const bytes = Buffer.from(text);
      const chunks = Array.from(bytes, (_, i) => bytes.subarray(i * size, (i + 1) * size));
      expect(recordsOf(await batchesOf(['a\n', ...chunks], unit))).toEqual(
        recordsOf([{ text: `a\n${text}`, line: 1 }]),
      );
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  },
);

test('a record past the limit is refused with its line', async () => {
  const half = Buffer.alloc(RECORD_LIMIT / 2, 'a');
  await expect(batchesOf(['one\n', half, half, 'a'])).rejects.toThrow(
    /in.txt:2: This line is longer than 32 MB/,
  );
});
