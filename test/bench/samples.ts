import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const SAMPLES = join(import.meta.dirname, '../../samples');

export const sampleOf = (code: string): string => readFileSync(join(SAMPLES, `${code}.txt`), 'utf8');

/** Reads `[MEGABYTES] [LANGUAGE…]`. */
export function sizeAndLanguages(args: string[], usual: number): { bytes: number; codes: string[] } {
  const known = readdirSync(SAMPLES).map((name) => basename(name, '.txt'));
  const codes = args.filter((arg) => known.includes(arg));
  const [size = usual, ...rest] = args.filter((arg) => !known.includes(arg)).map(Number);
  if (!(size > 0) || rest.length > 0)
    throw new Error(`Expected a size in MB, then any of: ${known.join(', ')}.`);
  return { bytes: size * 1e6, codes: codes.length > 0 ? codes : known };
}

/** `piece`, repeated to about this many bytes of UTF-8. */
export const repeated = (piece: string, bytes: number): string =>
  piece.repeat(Math.ceil(bytes / Buffer.byteLength(piece)));
