// Everything that needs iconv-lite, whose tables are too large to load for UTF-8.
import { TshegError } from '@tsheg/core/errors';
import iconv from 'iconv-lite';
import { isUnicode } from './sniff.js';

const ALIASES = new Map([
  ['tcvn3', 'tcvn'],
  ['tcvn-3', 'tcvn'],
]);

/** What an unknown file is tried as. A range holds the first bytes of an encoding's everyday characters. */
const SUSPECTS: readonly { name: string; everyday?: [number, number] }[] = [
  { name: 'gb18030', everyday: [0xa1, 0xd7] },
  { name: 'big5', everyday: [0xa1, 0xc6] },
  { name: 'windows-1258' },
  { name: 'tcvn3' },
  { name: 'viscii' },
  { name: 'windows-1252' },
  { name: 'utf-16le' },
  { name: 'utf-16be' },
];

/** What a wrong table makes of text: symbols and capitals inside words, stray marks, long runs of accents. */
const GARBLED =
  /(?!\s)[\p{Cc}\p{Cn}\p{Co}]|(?<=\p{Ll})\p{Lu}|(?![\0-\x7f])[\p{S}\p{No}]|(?<!\p{L})\p{M}|(?<=[\xa1-\u024f\u1e00-\u1eff]{2})[\xa1-\u024f\u1e00-\u1eff]|(?<=\p{L})[\xa1-\xbf]|[\xa1-\xbf](?=\p{L})/gu;

const SAMPLE_BYTES = 4096;

function codecOf(name: string): iconv.Encoding {
  const codec = ALIASES.get(name.toLowerCase()) ?? name;
  if (iconv.encodingExists(codec) && !/^(?:hex|base64)$/i.test(codec)) return codec;
  const common = SUSPECTS.map((suspect) => suspect.name).join(', ');
  throw new TshegError('option', `Unknown encoding "${name}". Common ones: utf-8, gbk, ${common}.`);
}

export function checkEncoding(name: string): void {
  codecOf(name);
}

/** Decodes a file piece by piece; no piece means its end. Bytes that stand for nothing are an error. */
export function createDecoder(encoding: string, file: string): (bytes?: Buffer) => string {
  const decoder = iconv.getDecoder(codecOf(encoding));
  // In Unicode, U+FFFD may be the text's own, and damage shows as half of a surrogate pair.
  const damage = isUnicode(encoding) ? /\p{Cs}/u : /\ufffd/;
  let line = 1;
  let size = 0;
  return (bytes) => {
    const text = (bytes ? decoder.write(bytes) : decoder.end()) ?? '';
    const bad = text.search(damage);
    size += bytes?.length ?? 0;
    for (let i = text.indexOf('\n'); i >= 0 && (bad < 0 || i < bad); i = text.indexOf('\n', i + 1)) line++;
    const isCutShort = !bytes && /16|32/.test(encoding) && isUnicode(encoding) && size % 2 === 1;
    if (bad < 0 && !isCutShort) return text;
    const fix = 'The file is damaged, or needs another --encoding';
    throw new TshegError('input', `This line is not valid ${encoding}. ${fix}.`, { file, line });
  };
}

/** The share of a sample that looks wrong in one encoding. */
function oddness(sample: Buffer, { name, everyday }: (typeof SUSPECTS)[number]): number {
  const text = iconv.getDecoder(codecOf(name)).write(sample);
  if (text.includes('\ufffd')) return Number.POSITIVE_INFINITY;
  const others = [...text].filter((character) => character > '\x7f');
  if (!everyday) {
    // Any bytes at all make passable UTF-16, but text in a byte encoding has spaces or line ends.
    if (name.startsWith('utf') && !/[\n ]/.test(text) && /[\n ]/.test(sample.toString('latin1'))) return 1;
    return (text.match(GARBLED)?.length ?? 0) / (others.length || 1) + (name.startsWith('utf') ? 0.2 : 0);
  }
  const isRare = (character: string): boolean => {
    const [first, second] = iconv.encode(character, codecOf(name));
    return first < everyday[0] || first > everyday[1] || (name === 'gb18030' && second < 0xa1);
  };
  return others.filter(isRare).length / (others.length || 1);
}

function likelyEncodings(sample: Buffer): string[] {
  const ranked = SUSPECTS.map((suspect) => ({ name: suspect.name, odd: oddness(sample, suspect) }))
    .filter(({ odd }) => odd < 1)
    .sort((a, b) => a.odd - b.odd);
  return ranked.filter(({ odd }) => odd <= ranked[0].odd + 0.15).map(({ name }) => name);
}

/** The index of the first byte that is not part of valid UTF-8. */
function firstInvalidByte(bytes: Buffer): number {
  // Decoding puts U+FFFD there, so a round trip first differs within that character.
  const again = Buffer.from(bytes.toString());
  let index = 0;
  while (index < bytes.length && bytes[index] === again[index]) index++;
  while ((again[index] & 0xc0) === 0x80) index--;
  return index;
}

/**
 * The error for `bytes`, which start `offset` bytes into the file and are not valid UTF-8. `wasUtf8` says that
 * the file has already shown itself to be.
 */
export function notUtf8(bytes: Buffer, offset: number, file: string, wasUtf8: boolean): TshegError {
  const index = firstInvalidByte(bytes);
  const where = `This is not valid UTF-8 at byte offset ${offset + index} (0x${bytes[index].toString(16)})`;
  const around = bytes.toString('utf8', Math.max(0, index - SAMPLE_BYTES), index + SAMPLE_BYTES);
  const broken = around.match(/\ufffd/g)?.length ?? 0;
  if (wasUtf8 || (around.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0) > 2 * broken) {
    return new TshegError(
      'input',
      `${where}. Other parts are, so the file is damaged, cut short or a mix of encodings.`,
      { file },
    );
  }
  const lineStart = index < SAMPLE_BYTES / 2 ? 0 : Math.max(bytes.lastIndexOf(0x0a, index) + 1, index - 64);
  const likely = likelyEncodings(bytes.subarray(lineStart, lineStart + SAMPLE_BYTES));
  const fix = likely.length
    ? `It may be ${likely.join(' or ')}: save it as UTF-8, or pass --encoding ${likely[0]}`
    : 'If it is text, save it as UTF-8, or name its encoding with --encoding';
  return new TshegError('input', `${where}. ${fix}.`, { file });
}
