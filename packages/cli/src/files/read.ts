import { readFileSync } from 'node:fs';

/** The text of a whole file. */
export function readText(path: string, encoding = 'utf-8'): string {
  return new TextDecoder(encoding).decode(readFileSync(path));
}
