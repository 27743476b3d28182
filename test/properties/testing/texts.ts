import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import bo from 'tsheg/bo';
import vi from 'tsheg/vi';
import zh from 'tsheg/zh';

export const PACKS = [vi, bo, zh];

const AWKWARD = [
  ...[' ', '  ', '\t', '\n', '\r\n', '\r', '\n\n', '\u00a0', '\u3000', '\u2028', '\u0085'],
  ...['\u200b', '\u200d', '\u00ad', '\ufeff', '\u0000', '\u001b', '\ud800', '\udc00', '\u0301', '\ufe0f'],
  ...[
    '.',
    '...',
    '?!',
    '。',
    '！',
    '…',
    '།',
    '། །',
    '༄༅',
    '་',
    '༌',
    '"',
    '“',
    '”',
    '(',
    ')',
    '《',
    '》',
    '[3]',
  ],
  ...['👨‍👩‍👧', '🇻🇳', '1️⃣', '👍🏽', '𠀀', '한', 'ཱི', 'གྷ', 'འི', 'ས', 'Ð', 'ＡＢ１', '豈', 'ก็'],
  ...[
    '**',
    '*',
    '_',
    '~~',
    '`',
    '```',
    '\n```\n',
    '<b>',
    '</b>',
    '<p>',
    '</p>',
    '<',
    '[^1]',
    '²',
    '\n## ',
    '![a.](b)',
    '](',
    '\\',
  ],
  ...['TP.', '1.', '3.14', '12/3/2021', 'a@b.vn', 'https://a.vn/b?c=1', 'RX-580', '__proto__'],
];

/** Pieces of a language's sample, cut anywhere, among characters that break segmenters. */
export function textsIn(code) {
  const sample = readFileSync(new URL(`../../../samples/${code}.txt`, import.meta.url), 'utf8');
  const piece = fc
    .tuple(fc.nat(sample.length), fc.integer({ min: 1, max: 40 }))
    .map(([start, length]) => sample.slice(start, start + length));
  const part = fc.oneof(
    { arbitrary: piece, weight: 4 },
    { arbitrary: fc.constantFrom(...AWKWARD), weight: 5 },
    { arbitrary: fc.string({ unit: 'binary', maxLength: 2 }), weight: 1 },
  );
  return fc.array(part, { maxLength: 24, size: 'max' }).map((parts) => parts.join(''));
}

export const holds = (property, numRuns = Number(process.env.TSHEG_RUNS ?? 150)) =>
  fc.assert(property, { seed: 7, numRuns });
