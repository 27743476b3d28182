import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The folder of gold sets: JSON lines files named like `zh-words-pku-test.jsonl`. */
export const GOLD = process.env.TSHEG_GOLD ?? join(import.meta.dirname, '../../../shared/gold');

export function readGold(name: string): string {
  const file = join(GOLD, `${name}.jsonl`);
  if (!existsSync(file)) throw new Error(`${file} is missing. Set TSHEG_GOLD to the folder of gold sets.`);
  return readFileSync(file, 'utf8');
}

export const goldTexts = (name: string): string[] =>
  readGold(name)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).text);
