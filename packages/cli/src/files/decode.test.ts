import { TshegError } from '@tsheg/core';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { createDecoder } from './decode.js';
import { decodeFile } from './read.js';

/** It has characters that take four bytes in GB18030. */
const TEXT = '𠮷野家 ཀ\n第二行\n';

test.each(['gbk', 'GB2312', 'cp936', 'gb18030'])('the label %s reads all of GB18030', (label) => {
  expect(decodeFile(iconv.encode(TEXT, 'gb18030'), 'a', label)).toBe(TEXT);
});

test.each(['utf-32le', 'utf-32be'])(
  '%s is read with a mark, a label or neither, in any pieces',
  (encoding) => {
    const text = `${TEXT}\ufffd`;
    const bytes = iconv.encode(text, encoding);
    expect(decodeFile(iconv.encode(text, encoding, { addBOM: true }), 'a')).toBe(text);
    expect(decodeFile(bytes, 'a', 'utf-32')).toBe(text);
    expect(decodeFile(bytes, 'a')).toBe(text);
    const decode = createDecoder(encoding, 'a');
    expect([...bytes].map((byte) => decode(Buffer.of(byte))).join('') + decode()).toBe(text);
  },
);

test.each([
  ['a number beyond Unicode', '00001100'],
  ['a surrogate pair', '3dd8000000de0000'],
  ['half a character', '4100'],
])('UTF-32 with %s is refused at its line', (_, hex) => {
  const bytes = Buffer.concat([iconv.encode('\ufeffa\n', 'utf-32le'), Buffer.from(hex, 'hex')]);
  expect(() => decodeFile(bytes, 'a')).toThrow('a:2: This line is not valid utf-32le');
});

test('any bytes give well-formed text or a TshegError', () => {
  const mark = fc.constantFrom('', 'efbbbf', 'fffe', 'feff', 'fffe0000', '0000feff');
  const label = fc.constantFrom(undefined, 'gbk', 'big5', 'tcvn3', 'utf-16', 'utf-32');
  const property = fc.property(mark, fc.uint8Array({ maxLength: 16 }), label, (hex, bytes, encoding) => {
    try {
      expect(decodeFile(Buffer.concat([Buffer.from(hex, 'hex'), bytes]), 'a', encoding)).not.toMatch(
        /\p{Cs}/u,
      );
    } catch (error) {
      if (!(error instanceof TshegError)) throw error;
    }
  });
  fc.assert(property, { seed: 5, numRuns: 1000 });
});
