import iconv from 'iconv-lite';
import { codecOf } from './decode.js';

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

/** The encodings in which a sample reads most like text, best first. */
export function likelyEncodings(sample: Buffer): string[] {
  const ranked = SUSPECTS.map((suspect) => ({ name: suspect.name, odd: oddness(sample, suspect) }))
    .filter(({ odd }) => odd < 1)
    .sort((a, b) => a.odd - b.odd);
  return ranked.filter(({ odd }) => odd <= ranked[0].odd + 0.15).map(({ name }) => name);
}
