import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Document } from 'tsheg/train';

/** The folder of gold sets: JSON lines files named like `zh-words-pku-test.jsonl`. */
export const GOLD = process.env.TSHEG_GOLD ?? join(import.meta.dirname, '../../../shared/gold');

export function readGold(name: string): string {
  const file = join(GOLD, `${name}.jsonl`);
  if (!existsSync(file)) throw new Error(`${file} is missing. Set TSHEG_GOLD to the folder of gold sets.`);
  return readFileSync(file, 'utf8');
}

export const goldRecords = (name: string): Document[] =>
  readGold(name)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

export const goldTexts = (name: string): string[] => goldRecords(name).map(({ text }) => text);

/** The retypings belong with the gold sets, in `tools/retype.mjs` beside their folder. */
export async function retyped(name: string, records: Document[]): Promise<Document[]> {
  return (await import(pathToFileURL(join(GOLD, '../tools/retype.mjs')).href)).retype(name, records);
}
