import { createReadStream, statSync } from 'node:fs';
import { fileFailure } from '../../files/failure.js';
import type { Source } from './batches.js';

const STANDARD_INPUT = '-';
const CHUNK_BYTES = 1 << 18;

export interface Inputs {
  readonly sources: readonly Source[];
  /** The bytes on disk; unknown if one input is a pipe. */
  readonly size: number | undefined;
  bytesRead(): number;
}

/** Looks at every file now, so that a misspelt last name does not end an hour's work. */
function sizeOf(file: string): number {
  try {
    const stats = statSync(file);
    if (stats.isDirectory()) throw { code: 'EISDIR' };
    return stats.isFile() ? stats.size : Number.NaN;
  } catch (error) {
    throw fileFailure(error, 'read', file);
  }
}

/** No file, or `-`, is standard input. */
export function openInputs(files: readonly string[]): Inputs {
  const names = files.length > 0 ? files : [STANDARD_INPUT];
  const size = names.reduce((sum, name) => sum + (name === STANDARD_INPUT ? Number.NaN : sizeOf(name)), 0);
  let bytesRead = 0;

  async function* read(name: string): AsyncIterable<Buffer> {
    const stream =
      name === STANDARD_INPUT ? process.stdin : createReadStream(name, { highWaterMark: CHUNK_BYTES });
    if (stream.destroyed) return;
    for await (const chunk of stream) {
      bytesRead += chunk.length;
      yield chunk;
    }
  }

  return {
    sources: names.map((name) => ({
      file: name === STANDARD_INPUT ? 'standard input' : name,
      open: () => read(name),
    })),
    size: size || undefined,
    bytesRead: () => bytesRead,
  };
}
