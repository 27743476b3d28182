import { TshegError } from '@tsheg/core';
import { likelyEncodings } from './guess-encoding.js';

const SAMPLE_BYTES = 4096;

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
