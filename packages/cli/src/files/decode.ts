// Decodes what is not UTF-8. It is loaded only then, because the tables of iconv-lite are large.
import { TshegError } from '@tsheg/core';
import iconv from 'iconv-lite';
import { isUnicode } from './sniff.js';
import { createUtf32Decoder } from './utf32.js';

const ALIASES = new Map([
  ['tcvn3', 'tcvn'],
  ['tcvn-3', 'tcvn'],
]);

/** Files under these labels often hold GB18030's four-byte characters, and browsers read them so too. */
const PART_OF_GB18030 =
  /^(?:(?:x-?)?gbk|(?:cs)?gb[-_]?2312(?:-80)?|euc-?cn|(?:cp|ms|windows)?-?936|chinese)$/i;

export function codecOf(name: string): iconv.Encoding {
  const codec = PART_OF_GB18030.test(name) ? 'gb18030' : (ALIASES.get(name.toLowerCase()) ?? name);
  if (iconv.encodingExists(codec) && !/^(?:hex|base64)$/i.test(codec)) return codec;
  const common = 'utf-8, gbk, gb18030, big5, windows-1258, tcvn3, viscii, windows-1252, utf-16le, utf-16be';
  throw new TshegError('option', `Unknown encoding "${name}". Common ones: ${common}.`);
}

export function checkEncoding(name: string): void {
  codecOf(name);
}

/** Decodes a file piece by piece; no piece means its end. Bytes that stand for nothing are an error. */
export function createDecoder(encoding: string, file: string): (bytes?: Buffer) => string {
  const codec = codecOf(encoding);
  const decoder = /^(?:utf.?32|ucs.?4)/i.test(codec) ? createUtf32Decoder(codec) : iconv.getDecoder(codec);
  // In Unicode, U+FFFD may be the text's own, and damage shows as half of a surrogate pair.
  const damage = isUnicode(encoding) ? /\p{Cs}/u : /\ufffd/;
  let line = 1;
  let size = 0;
  return (bytes) => {
    const text = (bytes ? decoder.write(bytes) : decoder.end()) ?? '';
    const bad = text.search(damage);
    size += bytes?.length ?? 0;
    for (let i = text.indexOf('\n'); i >= 0 && (bad < 0 || i < bad); i = text.indexOf('\n', i + 1)) line++;
    const isCutShort = !bytes && /16/.test(encoding) && isUnicode(encoding) && size % 2 === 1;
    if (bad < 0 && !isCutShort) return text;
    const fix = 'The file is damaged, or needs another --encoding';
    throw new TshegError('input', `This line is not valid ${encoding}. ${fix}.`, { file, line });
  };
}
